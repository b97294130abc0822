import type { Blob, BlobService } from './blob-service.ts';
import { type Exchange, reply } from './http.ts';
import type { CacheAccess } from './runtime-token.ts';

export interface CacheEntry extends Blob {
  ref: string;
  key: string;
  version: string;
}

/** Version 2 of the cache service, with its scopes, its order of lookup and its immutable entries. */
export class CacheService {
  /** Oldest first. */
  entries: CacheEntry[] = [];
  /** Answers everything with this status. */
  failure?: number;
  /** Runs before each call is answered, as another job might. */
  before?: (method: string, key: string) => void | Promise<void>;
  private readonly reserved = new Map<string, CacheEntry>();
  private readonly blobs: BlobService;

  constructor(blobs: BlobService) {
    this.blobs = blobs;
  }

  async handle(exchange: Exchange, method: string, access: CacheAccess): Promise<void> {
    const { key, version, restore_keys = [], size_bytes } = JSON.parse(exchange.body.toString());
    await this.before?.(method, key);
    const [ref = ''] = access.refs;
    const id = JSON.stringify([ref, key, version]);

    if (this.failure) {
      reply(exchange, this.failure, { msg: 'unavailable' });
    } else if (method === 'GetCacheEntryDownloadURL') {
      const readable = access.mode === 'read' || access.mode === 'write';
      const entry = this.find(access.refs, [key, ...restore_keys], version);
      const hit = entry && { matched_key: entry.key, signed_download_url: this.blobs.signedUrl(exchange, entry) };
      reply(exchange, readable ? 200 : 403, readable ? { ok: Boolean(hit), ...hit } : { msg: 'cache read denied: no' });
    } else if (!access.mode.startsWith('write')) {
      reply(exchange, 200, { ok: false, message: 'cache write denied: the token is read-only' });
    } else if (method === 'CreateCacheEntry') {
      if (this.reserved.has(id) || this.find([ref], [key], version)?.key === key) {
        reply(exchange, 409, { code: 'already_exists', msg: 'a cache entry with this key, version and scope exists' });
        return;
      }
      const entry = { ref, key, version, bytes: Buffer.alloc(0) };
      this.reserved.set(id, entry);
      reply(exchange, 200, { ok: true, signed_upload_url: this.blobs.signedUrl(exchange, entry) });
    } else {
      const entry = this.reserved.get(id);
      this.reserved.delete(id);
      const ok = entry !== undefined && entry.bytes.length === Number(size_bytes);
      reply(exchange, 200, { ok, entry_id: String(ok ? this.entries.push(entry) : 0) });
    }
  }

  /** Every key is tried in one scope before the next scope is: exactly, then as a prefix, where the newest wins. */
  private find(refs: string[], keys: string[], version: string): CacheEntry | undefined {
    for (const ref of refs) {
      const scope = this.entries.filter((entry) => entry.ref === ref && entry.version === version);
      for (const key of keys) {
        const entry = scope.find((each) => each.key === key) ?? scope.findLast((each) => each.key.startsWith(key));
        if (entry) return entry;
      }
    }
    return undefined;
  }
}
