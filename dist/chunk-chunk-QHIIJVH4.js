import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  LIMITS
} from "./chunk-chunk-YH77BY4Z.js";

// proxy/refusal.ts
var Refusal = class extends Error {
  status;
  code;
  constructor(status, code, message) {
    super(message);
    this.status = status;
    this.code = code;
  }
};

// proxy/path.ts
var DOT_SEGMENT = /\/(?:\.\.|\.+\s[\s.]*)(?:\/|$)/;
var FORBIDDEN = /[\\\x00-\x1f\x7f]/;
var OPEN_TO_READINGS = /[%;]|\/\/|\/\.(?:\/|$)/;
var fromHex = (_escape, hex) => String.fromCharCode(Number.parseInt(hex, 16));
function decode(path) {
  const bytes = Buffer.from(path).toString("latin1").replace(/%([0-9a-f]{2})/gi, fromHex);
  return Buffer.from(bytes, "latin1").toString();
}
var STEPS = [
  decode,
  (path) => path.replace(/%u([0-9a-f]{4})/gi, fromHex),
  (path) => path.normalize("NFKC"),
  (path) => path.replace(/;[^/]*/g, ""),
  (path) => path.replace(/\/{2,}/g, "/"),
  // Not refused, since apt sends it for every flat repository.
  (path) => path.replace(/\/(?:\.(?:\/|$))+/g, "/"),
  (path) => path.replace(/[?#].*/s, "")
];
function ambiguous(what) {
  return new Refusal(403, "ambiguous_path", `The path holds ${what}, so upstream might read it as another path.`);
}
function check(reading) {
  if (FORBIDDEN.test(reading)) throw ambiguous("a backslash or a control character");
  if (DOT_SEGMENT.test(reading)) throw ambiguous("a dot segment");
}
function readPath(rawPath) {
  if (!OPEN_TO_READINGS.test(rawPath)) {
    check(rawPath);
    return { path: rawPath, readings: [rawPath] };
  }
  const path = decode(rawPath);
  if (path.includes("\uFFFD") && decode(rawPath.replace(/%ef%bf%bd/gi, "-")).includes("\uFFFD")) {
    throw ambiguous("bytes that are not UTF-8");
  }
  const found = /* @__PURE__ */ new Set([rawPath]);
  let characters = 0;
  for (const reading of found) {
    check(reading);
    characters += reading.length;
    if (characters > LIMITS.pathReadingCharacters) throw ambiguous("too many escapes within escapes");
    for (const step of STEPS) found.add(step(reading));
  }
  return { path, readings: [...new Set([...found].map(decode))] };
}

// proxy/target.ts
var DEFAULT_PORT = { http: 80, https: 443 };
var LABEL = /^[a-z0-9_-]{1,63}$/i;
var AUTHORITY = /^([^:]+)(?::(\d{1,5}))?$/;
var ABSOLUTE_FORM = /^(https?):\/\/([^/?]*)(.*)$/is;
var TARGET_CHARACTERS = /^[!"$-~]*$/;
function normalizeHost(name) {
  const bare = name.endsWith(".") ? name.slice(0, -1) : name;
  return bare.length <= 253 && bare.split(".").every((label) => LABEL.test(label)) ? bare.toLowerCase() : void 0;
}
function parseAuthority(scheme, authority) {
  const [, name = "", digits] = AUTHORITY.exec(authority) ?? [];
  const host = normalizeHost(name);
  const port = digits === void 0 ? DEFAULT_PORT[scheme] : Number(digits);
  if (host === void 0 || port < 1 || port > 65535) {
    throw new Refusal(400, "invalid_host", "The request does not name a valid host.");
  }
  return { host, port };
}
function parseTarget(scheme, authority, requestTarget) {
  const { host, port } = parseAuthority(scheme, authority);
  let originForm = requestTarget;
  const absolute = requestTarget.startsWith("/") ? null : ABSOLUTE_FORM.exec(requestTarget);
  if (absolute) {
    const [, namedScheme = "", namedAuthority = "", rest = ""] = absolute;
    const named = parseAuthority(scheme, namedAuthority);
    if (namedScheme.toLowerCase() !== scheme || named.host !== host || named.port !== port) {
      throw new Refusal(403, "host_mismatch", "The request target and the Host header name different servers.");
    }
    originForm = rest.startsWith("/") ? rest : `/${rest}`;
  }
  if (!originForm.startsWith("/") || !TARGET_CHARACTERS.test(originForm)) {
    throw new Refusal(400, "invalid_target", "The request target must be a path in ASCII, with no fragment.");
  }
  const mark = originForm.indexOf("?");
  const rawPath = mark < 0 ? originForm : originForm.slice(0, mark);
  const query = mark < 0 ? void 0 : originForm.slice(mark + 1);
  return { scheme, host, port, authority, rawPath, ...readPath(rawPath), query };
}
function originOf({ scheme, host, port }) {
  return port === DEFAULT_PORT[scheme] ? `${scheme}://${host}` : `${scheme}://${host}:${port}`;
}

export {
  Refusal,
  DEFAULT_PORT,
  normalizeHost,
  parseTarget,
  originOf
};
