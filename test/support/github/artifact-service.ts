import { createHash } from 'node:crypto';
import { inflateRawSync } from 'node:zlib';
import type { Blob, BlobService } from './blob-service.ts';
import { type Exchange, reply } from './http.ts';

/** The files of a zip archive, by way of its central directory. */
function unzip(zip: Buffer): Record<string, string> {
  const end = zip.lastIndexOf('PK\x05\x06');
  const files: Record<string, string> = {};
  for (let at = zip.readUInt32LE(end + 16); at < end; ) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const local = zip.readUInt32LE(at + 42);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const packed = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    files[zip.toString('utf8', at + 46, nameEnd)] = String(zip.readUInt16LE(at + 10) ? inflateRawSync(packed) : packed);
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return files;
}

export class ArtifactService {
  /** By artifact name: each file's path and text. */
  readonly uploaded = new Map<string, Record<string, string>>();
  private readonly created = new Map<string, Blob>();
  private readonly blobs: BlobService;

  constructor(blobs: BlobService) {
    this.blobs = blobs;
  }

  handle(exchange: Exchange, method: string): void {
    const { name, hash } = JSON.parse(exchange.body.toString());
    const blob = this.created.get(name);
    if (method === 'CreateArtifact' && blob) {
      reply(exchange, 409, { msg: 'an artifact with this name already exists on the workflow run' });
    } else if (method === 'CreateArtifact') {
      const empty = { bytes: Buffer.alloc(0) };
      this.created.set(name, empty);
      reply(exchange, 200, { ok: true, signed_upload_url: this.blobs.signedUrl(exchange, empty) });
    } else {
      const ok = blob !== undefined && hash === `sha256:${createHash('sha256').update(blob.bytes).digest('hex')}`;
      if (ok) this.uploaded.set(name, unzip(blob.bytes));
      reply(exchange, 200, { ok, artifact_id: String(this.uploaded.size) });
    }
  }
}
