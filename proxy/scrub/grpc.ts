// gRPC, gRPC-Web and Connect streams: messages behind a byte of flags and four of length, each compressed on its own.
// Protobuf has lengths within lengths, so a surrogate always takes the size of what it replaces.
import { type Chunks, type Coding, uninspectable } from './codings.ts';
import { isClean, recoded, verified } from './compressed.ts';
import { Hold } from './hold.ts';
import { Reader } from './reader.ts';
import { EMPTY, Scrubber, type Scrubbing } from './scrubber.ts';

export const GRPC_TYPE = /^application\/(?:grpc(?:-web)?(?:$|[+;\s])|connect\+)/i;

const COMPRESSED = 0x01;
/** With Connect's last message and gRPC-Web's trailers. */
const KNOWN_FLAGS = COMPRESSED | 0x02 | 0x80;

function prefix(flags: number, length: number): Buffer {
  const bytes = Buffer.alloc(5, flags);
  bytes.writeUInt32BE(length, 1);
  return bytes;
}

async function* compressedMessage(
  message: Reader,
  flags: number,
  length: number,
  codings: Coding[],
  scrubbing: Scrubbing,
): Chunks {
  if (codings.length === 0) throw uninspectable('a gRPC message is compressed, and no header says how');
  const [original, rewritten] = [new Hold(), new Hold()];
  try {
    const whole = await original.gather(message);
    if (!whole || (await isClean(original.chunks, codings, scrubbing.secrets))) {
      yield prefix(flags, length);
      yield* whole ? original.chunks : verified(original.followedBy(message), codings, scrubbing.secrets);
      return;
    }
    const scrubbed = recoded(original.chunks, codings, (plain) => new Scrubber(scrubbing, 'fixed').stream(plain));
    if (!(await rewritten.gather(new Reader(scrubbed)))) throw uninspectable('a gRPC message is too large to rewrite');
    const body = Buffer.concat(rewritten.chunks);
    yield* [prefix(flags, body.length), body];
  } finally {
    original.release();
    rewritten.release();
  }
}

/** Nothing is held past the end of a message, as the next may not come until this one is answered. */
export async function* grpcMessages(input: Reader, codings: Coding[], scrubbing: Scrubbing): Chunks {
  const scrubber = new Scrubber(scrubbing, 'fixed');
  yield EMPTY;
  while (await input.more()) {
    const header = await input.take(5);
    const flags = header.readUInt8();
    const length = header.readUInt32BE(1);
    if (flags & ~KNOWN_FLAGS) throw uninspectable('it is labelled as gRPC, and is not');
    if (flags & COMPRESSED) {
      yield* compressedMessage(new Reader(input.section(length)), flags, length, codings, scrubbing);
    } else {
      yield header;
      yield* scrubber.stream(input.section(length));
    }
  }
}
