import { randomUUID } from 'node:crypto';
import type { Exchange } from './http.ts';

/** What a job may do with the cache. The first ref is its own, and the only one that it can write. */
export interface CacheAccess {
  refs: string[];
  mode: 'read' | 'write' | 'write-only' | 'none';
}

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** An ACTIONS_RUNTIME_TOKEN. The artifact client reads its `scp`. */
export function runtimeToken(cache: CacheAccess): string {
  const claims = { scp: `Actions.Results:${randomUUID()}:${randomUUID()}`, cache };
  return `${encode({ alg: 'none' })}.${encode(claims)}.${randomUUID()}`;
}

export function cacheAccessOf({ request }: Exchange): CacheAccess | undefined {
  const claims = /^Bearer [^.]+\.([^.]+)\./.exec(request.headers.authorization ?? '')?.[1];
  return claims && JSON.parse(Buffer.from(claims, 'base64url').toString()).cache;
}
