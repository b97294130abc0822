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

export class Scrubber {
  private readonly scrubbing: Scrubbing;
  private readonly length: Length;
  /** Bytes that could begin a secret. If the run is cut off, they are never released. */
  private held = EMPTY;

  constructor(scrubbing: Scrubbing, length: Length) {
    this.scrubbing = scrubbing;
    this.length = length;
  }

  /** Returns what is safe to pass on. After the `last` chunk nothing is held, and a new run may begin. */
  push(chunk: Buffer, last = false): Buffer {
    const { secrets, notes } = this.scrubbing;
    const data = this.held.length === 0 ? chunk : Buffer.concat([this.held, chunk]);
    const parts: Buffer[] = [];
    let from = 0;
    let until = last ? data.length : undecidedFrom(data, 0, secrets);
    for (const { at, form } of findAll(data, secrets)) {
      if (at < from || at >= until) continue;
      parts.push(data.subarray(from, at), this.replacement(form));
      notes.scrubbed++;
      from = at + form.real.length;
      if (from > until) until = undecidedFrom(data, from, secrets);
    }
    this.held = until === data.length ? EMPTY : data.subarray(until);
    if (parts.length > 0) return Buffer.concat([...parts, data.subarray(from, until)]);
    return until === data.length ? data : data.subarray(0, until);
  }

  end(): Buffer {
    return this.held.length === 0 ? EMPTY : this.push(EMPTY, true);
  }

  async *stream(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) yield this.push(chunk);
    yield this.end();
  }

  private replacement({ real, surrogate }: Form): Buffer {
    if (this.length === 'free') return surrogate;
    const fitted = Buffer.alloc(real.length, FILLER);
    surrogate.copy(fitted);
    return fitted;
  }
}
