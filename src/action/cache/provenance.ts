// An entry's key ends in the digest of its bytes. So an entry is authentic if a trusted branch's scope holds that
// key, whichever scope the bytes then come from. This file finds out whether one does.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const MARKER = 'cofferdam-scope-v1-';
/** The service may take a moment to show an entry that was just saved. */
const SETTLE_MS = 1000;

/** A run reads the scopes of its own ref, of a pull request's base branch and of the default branch. */
export interface Scopes {
  /** The full refs of the policy branch and the default branch. */
  trusted: string[];
  ownIsTrusted: boolean;
  othersAreTrusted: boolean;
}

export interface CacheQueries {
  /** The key that the service finds first for these keys, in their order. Nothing is downloaded. */
  lookUp(key: string, ...fallbacks: string[]): Promise<string | undefined>;
  /** Saves an entry of a few bytes in the run's own scope. */
  plant(key: string): Promise<boolean>;
  /** From the REST API. Rejects where the token may not ask. */
  scopesOf(key: string): Promise<string[]>;
}

/**
 * The service tries every key in the run's own scope before it turns to another. So if a lookup for `key` falls back
 * to a marker, the own scope lacks `key`. A service that searched in another order would answer with `key` itself,
 * which proves nothing and costs a build.
 */
async function absentFromOwnScope(key: string, cache: CacheQueries): Promise<boolean> {
  const fallsBack = async () => (await cache.lookUp(key, MARKER))?.startsWith(MARKER) ?? false;
  if (await fallsBack()) return true;
  if (!(await cache.plant(MARKER + randomUUID()))) return false;
  return (await fallsBack()) || sleep(SETTLE_MS).then(fallsBack);
}

/** For a `key` that a lookup has just found: why it cannot be trusted, or undefined if it can. */
export async function doubtAbout(key: string, scopes: Scopes, cache: CacheQueries): Promise<string | undefined> {
  if (scopes.ownIsTrusted && scopes.othersAreTrusted) return undefined;
  const listed = await cache.scopesOf(key).catch(() => undefined);
  if (listed?.some((ref) => scopes.trusted.includes(ref))) return undefined;
  if (listed) return `it was not saved by a run on ${scopes.trusted.join(' or ')}`;
  if (scopes.othersAreTrusted && (await absentFromOwnScope(key, cache))) return undefined;
  return 'nothing shows that a run on a trusted branch saved it. With "permissions: actions: read", GitHub can be asked';
}
