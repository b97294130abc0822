// The one place where a request's destination is parsed. Anything that two servers might read differently is refused.
import type { Target } from './exchange.ts';
import { Refusal } from './refusal.ts';

export const DEFAULT_PORT = { http: 80, https: 443 } as const;

const LABEL = /^[a-z0-9_-]{1,63}$/i;
const AUTHORITY = /^([^:]+)(?::(\d{1,5}))?$/;
const ABSOLUTE_FORM = /^(https?):\/\/([^/?]*)(.*)$/is;
/** Visible ASCII without `#`, which some servers take for the end of the target. */
const TARGET_CHARACTERS = /^[!"$-~]*$/;
const ESCAPE = /%([0-9a-f]{2})/gi;
/** Two dots as a whole segment, or one, also with what servers strip first: `;parameters`, blanks, more dots. */
const DOT_SEGMENT = /\/\.\.?(?:[/;]|$)|\/\.\.[\s.]*(?:[/;?#]|$)/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what is refused
const FORBIDDEN = /[\\\x00-\x1f\x7f]/;
/** Servers decode once, and faulty ones twice. Escapes nested deeper than this are refused. */
const DECODING_ROUNDS = 4;

/** The name in the form that patterns are matched against, or undefined if it is no host name. */
export function normalizeHost(name: string): string | undefined {
  const bare = name.endsWith('.') ? name.slice(0, -1) : name;
  return bare.length <= 253 && bare.split('.').every((label) => LABEL.test(label)) ? bare.toLowerCase() : undefined;
}

function parseAuthority(scheme: Target['scheme'], authority: string): { host: string; port: number } {
  const [, name = '', digits] = AUTHORITY.exec(authority) ?? [];
  const host = normalizeHost(name);
  const port = digits === undefined ? DEFAULT_PORT[scheme] : Number(digits);
  if (host === undefined || port < 1 || port > 65535) {
    throw new Refusal(400, 'invalid_host', 'The request does not name a valid host.');
  }
  return { host, port };
}

function ambiguous(what: string): Refusal {
  return new Refusal(403, 'ambiguous_path', `The path holds ${what}, so upstream might read it as another path.`);
}

/** Decodes one layer of escapes. Bytes that are not UTF-8, such as overlong forms of `.` and `/`, become U+FFFD. */
function decodeOnce(path: string): string {
  const bytes = Buffer.from(path)
    .toString('latin1')
    .replace(ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}

function checkReading(path: string): void {
  if (FORBIDDEN.test(path)) throw ambiguous('a backslash or a control character');
  if (DOT_SEGMENT.test(path)) throw ambiguous('a dot segment');
}

/** Decodes the path once, having checked every reading that further decoding or Unicode folding would give. */
function decodePath(rawPath: string): string {
  checkReading(rawPath);
  if (!rawPath.includes('%')) return rawPath;

  const path = decodeOnce(rawPath);
  if (path.includes('\ufffd') && !/%ef%bf%bd/i.test(rawPath)) throw ambiguous('bytes that are not UTF-8');
  let reading = path;
  for (let round = 0; round < DECODING_ROUNDS; round++) {
    // IIS reads %u002e as a dot, and NFKC makes one of U+FF0E.
    const folded = reading
      .replace(/%u([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
      .normalize('NFKC');
    checkReading(reading);
    checkReading(folded);
    const next = decodeOnce(folded);
    if (next === reading) return path;
    reading = next;
  }
  throw ambiguous('escapes within escapes');
}

/** `authority` is the Host header or `:authority`, and `requestTarget` what stands in the request line or `:path`. */
export function parseTarget(scheme: Target['scheme'], authority: string, requestTarget: string): Target {
  const { host, port } = parseAuthority(scheme, authority);
  let originForm = requestTarget;

  const absolute = requestTarget.startsWith('/') ? null : ABSOLUTE_FORM.exec(requestTarget);
  if (absolute) {
    const [, namedScheme = '', namedAuthority = '', rest = ''] = absolute;
    const named = parseAuthority(scheme, namedAuthority);
    if (namedScheme.toLowerCase() !== scheme || named.host !== host || named.port !== port) {
      throw new Refusal(403, 'host_mismatch', 'The request target and the Host header name different servers.');
    }
    originForm = rest.startsWith('/') ? rest : `/${rest}`;
  }
  if (!originForm.startsWith('/') || !TARGET_CHARACTERS.test(originForm)) {
    throw new Refusal(400, 'invalid_target', 'The request target must be a path in ASCII, with no fragment.');
  }

  const mark = originForm.indexOf('?');
  const rawPath = mark < 0 ? originForm : originForm.slice(0, mark);
  const query = mark < 0 ? undefined : originForm.slice(mark + 1);
  return { scheme, host, port, authority, rawPath, path: decodePath(rawPath), query };
}

/** The request target that goes upstream. */
export function originForm({ rawPath, query }: Target): string {
  return query === undefined ? rawPath : `${rawPath}?${query}`;
}

/** `scheme://host`, with the port where it is not the scheme's own. */
export function originOf({ scheme, host, port }: Pick<Target, 'scheme' | 'host' | 'port'>): string {
  return port === DEFAULT_PORT[scheme] ? `${scheme}://${host}` : `${scheme}://${host}:${port}`;
}
