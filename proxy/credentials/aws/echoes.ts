// The forms in which a reply can show what the proxy signed with. S3 answers a signature that it rejects with the
// access key id, the signature, and the canonical request with its session token: as text, and again as hex bytes.
import type { AwsKeys, Swap } from '../../messages.ts';
import { uriEncode } from './canonical.ts';

/** A shorter id is a name that someone chose, such as `ci-uploads`, and may well be a bucket's name too. */
const SHORTEST_SECRET_ID = 16;

/** The stand-in is cut or filled to the same length, so that a reply's Content-Length stays true. */
function swap(real: string, surrogate: string): Swap {
  return { real, surrogate: surrogate.padEnd(real.length, 'x').slice(0, real.length) };
}

function hexBytes(text: string): string {
  return Buffer.from(text)
    .toString('hex')
    .replace(/..(?!$)/g, '$& ');
}

function asBytes({ real, surrogate }: Swap): Swap {
  return { real: hexBytes(real), surrogate: hexBytes(surrogate) };
}

/** The scrubber finds the URL-encoded form by itself, but not that form's bytes. */
function echoesOf(real: string, surrogate = ''): Swap[] {
  const plain = swap(real, surrogate);
  const encoded = uriEncode(real) === real ? [] : [swap(uriEncode(real), uriEncode(surrogate))];
  return [plain, ...[plain, ...encoded].map(asBytes)];
}

export function keyEchoes(real: AwsKeys, surrogate: AwsKeys): Swap[] {
  return [
    swap(real.secretAccessKey, surrogate.secretAccessKey),
    ...(real.accessKeyId.length < SHORTEST_SECRET_ID ? [] : echoesOf(real.accessKeyId, surrogate.accessKeyId)),
    ...(real.sessionToken ? echoesOf(real.sessionToken, surrogate.sessionToken) : []),
  ];
}

/** A request's signature shows as bytes only in the text that its first chunk signs. */
export function signatureEchoes(real: string, surrogate: string, chunked: boolean): Swap[] {
  return chunked ? echoesOf(real, surrogate) : [swap(real, surrogate)];
}
