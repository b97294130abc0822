import { LIMITS as SHARED } from '../limits.ts';

export const LIMITS = {
  ...SHARED,
  /** A compressed reply or gRPC message that is held whole while it is checked for secrets, and all such together. */
  scrubHeldBytes: 8 * 1024 * 1024,
  scrubAllHeldBytes: 48 * 1024 * 1024,
  /** What any reply may hold, whatever the others do: a short body, or one piece of a WebSocket frame. */
  scrubPieceBytes: 256 * 1024,
  /** How long a reply that may be a stream is given to arrive whole. */
  scrubPatienceMs: 250,
} as const;
