// Replaces secrets in one run of bytes that arrives in chunks. The result does not depend on where the chunks end.
import { FILLER, type Form } from './forms.ts';
import { findAll, type Secrets, undecidedFrom } from './search.ts';

export const EMPTY: Buffer = Buffer.alloc(0);

/** What all the scrubbing of one reply shares. */
export interface Scrubbing {
  secrets: Secrets;
  notes: { scrubbed: number };
}

/** `fixed` is for bytes whose length has been promised: a surrogate is cut or filled out to the size of what it replaces. */
export type Length = 'free' | 'fixed';

function fitted({ real, surrogate }: Form): Buffer {
  const bytes = Buffer.alloc(real.length, FILLER);
  surrogate.copy(bytes);
  return bytes;
}

export class Scrubber {
  private readonly scrubbing: Scrubbing;
  private readonly length: Length;
  /** Bytes that could begin a secret. If the run is cut off, they are never released. */
  private held = EMPTY;
  /** How many of them are the end of a secret that has already been replaced. */
  private replaced = 0;

  constructor(scrubbing: Scrubbing, length: Length) {
    this.scrubbing = scrubbing;
    this.length = length;
  }

  /** Returns what is safe to pass on. After the `last` chunk nothing is held, and a new run may begin. */
  push(chunk: Buffer, last = false): Buffer {
    const { secrets, notes } = this.scrubbing;
    const data = this.held.length === 0 ? chunk : Buffer.concat([this.held, chunk]);
    const until = last ? data.length : undecidedFrom(data, secrets);
    const parts: Buffer[] = [];
    let done = this.replaced;
    for (const { at, form } of findAll(data, secrets)) {
      const end = at + form.real.length;
      if (at >= until || end <= done) continue;
      // Where two overlap, the rest of the second must not be left standing.
      if (at < done) parts.push(fitted(form).subarray(done - at));
      else parts.push(data.subarray(done, at), this.length === 'free' ? form.surrogate : fitted(form));
      notes.scrubbed++;
      done = end;
    }
    this.held = until === data.length ? EMPTY : data.subarray(until);
    this.replaced = Math.max(0, done - until);
    if (done === 0) return until === data.length ? data : data.subarray(0, until);
    return Buffer.concat([...parts, data.subarray(done, until)]);
  }

  end(): Buffer {
    return this.held.length === 0 ? EMPTY : this.push(EMPTY, true);
  }

  async *stream(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) yield this.push(chunk);
    yield this.end();
  }
}
