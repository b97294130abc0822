export interface Expiring<T> {
  value: T;
  /** Milliseconds since the epoch. */
  expiresAt: number;
}

/** Renewal starts this long before expiry, or half way through a shorter life. */
const MARGIN_MS = 5 * 60_000;
/** After a failure the issuer is left alone for this long, so that a flood of requests is not passed on to it. */
const RETRY_MS = 2_000;

/**
 * A value that expires, such as a token. It is issued on first use and again on the first use near its expiry, once
 * however many callers wait. While renewal fails, the old value serves until it expires; then the error is thrown.
 */
export function renewing<T>(issue: () => Promise<Expiring<T>>): () => Promise<T> {
  let current: Expiring<T> | undefined;
  let latest: Promise<T> | undefined;
  let nextAttemptAt = 0;

  async function attempt(): Promise<T> {
    nextAttemptAt = Number.POSITIVE_INFINITY;
    let wait = RETRY_MS;
    try {
      current = await issue();
      const life = current.expiresAt - Date.now();
      // An expiry that is past or unreadable still waits RETRY_MS: a wrong clock must not mean one issue a request.
      wait = Math.max(life - MARGIN_MS, life / 2, RETRY_MS) || RETRY_MS;
      return current.value;
    } finally {
      nextAttemptAt = Date.now() + wait;
    }
  }

  return async () => {
    if (!latest || Date.now() >= nextAttemptAt) latest = attempt();
    try {
      return await latest;
    } catch (error) {
      if (current && Date.now() < current.expiresAt) return current.value;
      throw error;
    }
  };
}
