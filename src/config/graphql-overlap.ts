import type { WrittenRule } from './allowlist.ts';
import type { Findings } from './diagnostics.ts';
import { patternsOverlap, ruleHostsOverlap } from './overlap.ts';

/** Ways to write a path that many servers route to the same place, and that its pattern may not match. */
function spellings(path: string): string[] {
  const bare = (path || '*').toLowerCase().replace(/(.)\/$/, '$1');
  return [bare, `${bare}/`, `/${bare}`];
}

/**
 * The proxy filters every URL that a `graphql` rule matches, whatever else allows it. But where a rule with no
 * filter also lets `/graphql/` or `/GraphQL` through, the server may take that for the same endpoint.
 */
export function warnOfGraphqlOverlaps(rules: WrittenRule[], findings: Findings): void {
  const known = rules.filter(({ unknown }) => !unknown);
  const filtered = known.filter(({ rule }) => rule.graphql).map(({ rule }) => rule);
  if (filtered.length === 0) return;
  for (const { rule, place } of known) {
    if (rule.graphql) continue;
    const path = (rule.path || '*').toLowerCase();
    const filter = filtered.find(
      (other) =>
        ruleHostsOverlap(rule.host, other.host) && spellings(other.path).some((form) => patternsOverlap(form, path)),
    );
    if (!filter) continue;
    findings.warn(
      place,
      `This rule also reaches the GraphQL endpoint that ${filter.origin} filters. The filter stays on for URLs that ` +
        'match that rule, but the server may accept another spelling of the path, and this rule lets that through unfiltered.',
      'Narrow this rule to the paths that the command needs.',
    );
  }
}
