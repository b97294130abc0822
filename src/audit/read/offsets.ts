import { once } from '../memo.ts';
import type { Place, SourceFile } from './source-file.ts';
import type { Scalar } from './yaml.ts';

const ESCAPE_LENGTHS: Record<string, number> = { x: 4, u: 6, U: 10 };
const BLANK = /\s/;

/** Where the scalar's own characters begin: after a quote, or after the header line of a block. */
export function bodyStart({ file, start, end, style }: Scalar): number {
  if (style === 'PLAIN') return start;
  if (style === 'QUOTE_SINGLE' || style === 'QUOTE_DOUBLE') return start + 1;
  const header = file.text.slice(start, end).search(/[\r\n]/);
  return header < 0 ? end : start + header;
}

/** Folding and indentation change only blanks, so the other characters of value and source pair up in order. */
function align(scalar: Scalar): number[] {
  const { value, style, end } = scalar;
  const { text } = scalar.file;
  const offsets: number[] = [];
  let at = bodyStart(scalar);
  const isBlank = (): boolean =>
    BLANK.test(text[at] ?? '') || (style === 'QUOTE_DOUBLE' && /^\\[\stnrvf_LP]/.test(text.slice(at, at + 2)));
  const width = (): number => {
    if (style === 'QUOTE_DOUBLE' && text[at] === '\\') return ESCAPE_LENGTHS[text[at + 1] ?? ''] ?? 2;
    return style === 'QUOTE_SINGLE' && text[at] === "'" ? 2 : 1;
  };
  for (let index = 0; index < value.length; index++) {
    const blank = BLANK.test(value[index] as string);
    while (!blank && at < end && isBlank()) at += width();
    offsets.push(Math.min(at, end));
    if (!blank) at += width();
  }
  return offsets;
}

const offsetsOf = once(align);

class PlaceWithin implements Place {
  readonly file: SourceFile;

  constructor(
    private readonly scalar: Scalar,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.file = scalar.file;
  }

  get start(): number {
    return offsetsOf(this.scalar)[this.from] ?? this.scalar.start;
  }

  get end(): number {
    return (offsetsOf(this.scalar)[Math.max(this.from, this.to - 1)] ?? this.scalar.end - 1) + 1;
  }
}

/** The place in the file of a stretch of a scalar's value. It is worked out when it is read, which few are. */
export function placeWithin(scalar: Scalar, start: number, end: number): Place {
  return new PlaceWithin(scalar, start, end);
}
