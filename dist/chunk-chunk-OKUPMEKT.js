import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  hasWildcard
} from "./chunk-chunk-EAQJWZXQ.js";
import {
  DEFAULT_PORT,
  Refusal,
  parseTarget
} from "./chunk-chunk-ROIZNYTV.js";
import {
  LIMITS
} from "./chunk-chunk-7536XMQU.js";

// src/config/rule-text.ts
function yamlText(text) {
  if (/^[a-z/][\w./-]*$/i.test(text) && !/^(?:null|true|false|yes|no|on|off)$/i.test(text)) return text;
  const escaped = text.replace(
    /[^\w ./@:+~=,;%!$()*?-]|:(?=:)/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return `"${escaped}"`;
}
function listText(items) {
  return `[${items.map(yamlText).join(", ")}]`;
}
function ruleText({ host, path, methods, graphql }) {
  const parts = [`host: ${yamlText(host)}`];
  if (path) parts.push(`path: ${yamlText(path)}`);
  if (methods.length > 0) parts.push(`methods: ${listText(methods)}`);
  if (graphql) {
    const types = Object.entries(graphql).filter(([, fields]) => fields.length > 0);
    parts.push(`graphql: { ${types.map(([type, fields]) => `${type}: ${listText(fields)}`).join(", ")} }`);
  }
  return `{ ${parts.join(", ")} }`;
}

// src/config/suggest.ts
var CUT_MARGIN = 32;
function nameable({ method, scheme, host, port, path, hasQuery }) {
  if (!/^[A-Z][A-Z_-]{0,31}$/.test(method) || port === 53) return void 0;
  if (!path.startsWith("/") || path.includes("?") || path.length > LIMITS.eventText - CUT_MARGIN) return void 0;
  if (hasQuery && path === "/") return void 0;
  try {
    const target = parseTarget(scheme, `${host}:${port}`, hasQuery ? `${path}?` : path);
    return hasWildcard(target.path) || target.path.includes("\uFFFD") ? void 0 : { method, target };
  } catch (error) {
    if (error instanceof Refusal) return void 0;
    throw error;
  }
}
function narrowestRule({ method, target }) {
  return {
    host: target.port === DEFAULT_PORT[target.scheme] ? target.host : `${target.host}:${target.port}`,
    path: target.query === void 0 ? target.path : `${target.path}*`,
    methods: [method]
  };
}
function mergeMethods(rules) {
  const merged = /* @__PURE__ */ new Map();
  for (const { host, path, methods } of rules) {
    const key = `${host} ${path}`;
    merged.set(key, { host, path, methods: [.../* @__PURE__ */ new Set([...merged.get(key)?.methods ?? [], ...methods])].sort() });
  }
  return [...merged].sort(([a], [b]) => a < b ? -1 : 1).map(([, rule]) => rule);
}
var QUERY_REMARK = "the * is for a query, and also matches longer paths";
function suggestRules(requests) {
  const named = requests.flatMap((request) => nameable(request) ?? []);
  const lines = mergeMethods(named.map(narrowestRule)).map(
    (rule) => `  - ${ruleText(rule)}${rule.path.endsWith("*") ? ` # ${QUERY_REMARK}` : ""}`
  );
  const rest = requests.length - named.length;
  return rest > 0 ? [...lines, `  # Left out, as no rule can name them exactly: ${rest} of the requests.`] : lines;
}

export {
  yamlText,
  ruleText,
  nameable,
  narrowestRule,
  mergeMethods,
  QUERY_REMARK,
  suggestRules
};
