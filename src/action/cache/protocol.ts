// What passes between the action and its cache client, which is a process of its own.
import type { Scopes } from './provenance.ts';

/** The file that is saved or restored, in the client's folder. The service hashes this name into every lookup. */
export const ARCHIVE = 'cofferdam-image';
export const ANSWER = 'answer.json';

export type CacheRequest =
  | { action: 'restore'; prefix: string; scopes: Scopes; token: string; repository: string }
  | { action: 'save'; key: string };

export interface CacheAnswer {
  /** The entry that was found, or saved. */
  key?: string;
  /** Why the entry that was found has not been downloaded. */
  doubt?: string;
}
