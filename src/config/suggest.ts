// From requests, which are hostile, to the narrowest rules that allow them.
import type { Target } from '../../proxy/exchange.ts';
import { LIMITS } from '../../proxy/limits.ts';
import type { RequestEvent } from '../../proxy/messages.ts';
import { hasWildcard } from '../../proxy/pattern.ts';
import { Refusal } from '../../proxy/refusal.ts';
import { DEFAULT_PORT, parseTarget } from '../../proxy/target.ts';
import { type RuleShape, ruleText } from './rule-text.ts';

export interface SeenRequest extends Pick<RequestEvent, 'method' | 'scheme' | 'host' | 'port'> {
  /** Undecoded, without its query. */
  path: string;
  hasQuery: boolean;
}

/** A request that a rule can name. */
export interface NameableRequest {
  method: string;
  target: Target;
}

/** Events cut a longer text short, and mark the cut within this many characters of the limit. */
const CUT_MARGIN = 32;

/** Undefined where no rule can allow the request and nothing else: patterns have no escape for `*` and `?`. */
export function nameable({ method, scheme, host, port, path, hasQuery }: SeenRequest): NameableRequest | undefined {
  if (!/^[A-Z][A-Z_-]{0,31}$/.test(method) || port === 53) return undefined;
  if (!path.startsWith('/') || path.includes('?') || path.length > LIMITS.eventText - CUT_MARGIN) return undefined;
  // Only `/*` lets a query through on `/`, and that is the whole host.
  if (hasQuery && path === '/') return undefined;
  try {
    const target = parseTarget(scheme, `${host}:${port}`, hasQuery ? `${path}?` : path);
    return hasWildcard(target.path) || target.path.includes('\ufffd') ? undefined : { method, target };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A query passes only where the pattern ends in `*`, so that is the one wildcard that a request can call for. */
export function narrowestRule({ method, target }: NameableRequest): RuleShape {
  return {
    host: target.port === DEFAULT_PORT[target.scheme] ? target.host : `${target.host}:${target.port}`,
    path: target.query === undefined ? target.path : `${target.path}*`,
    methods: [method],
  };
}

/** One rule for each host and path, sorted. */
export function mergeMethods(rules: RuleShape[]): RuleShape[] {
  const merged = new Map<string, RuleShape>();
  for (const { host, path, methods } of rules) {
    const key = `${host} ${path}`;
    merged.set(key, { host, path, methods: [...new Set([...(merged.get(key)?.methods ?? []), ...methods])].sort() });
  }
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, rule]) => rule);
}

export const QUERY_REMARK = 'the * is for a query, and also matches longer paths';

/** Lines to paste under `url_prefixes:`. A request that only a wider rule could allow gets a comment instead. */
export function suggestRules(requests: SeenRequest[]): string[] {
  const named = requests.flatMap((request) => nameable(request) ?? []);
  const lines = mergeMethods(named.map(narrowestRule)).map(
    (rule) => `  - ${ruleText(rule)}${rule.path.endsWith('*') ? ` # ${QUERY_REMARK}` : ''}`,
  );
  const rest = requests.length - named.length;
  return rest > 0 ? [...lines, `  # Left out, as no rule can name them exactly: ${rest} of the requests.`] : lines;
}
