import { once } from '../memo.ts';
import { type Embedded, embeddedIn, embeddedInCondition } from '../read/expression.ts';
import { placeWithin } from '../read/offsets.ts';
import type { Place } from '../read/source-file.ts';
import { entriesOf, leavesOf, type Node } from '../read/yaml.ts';

export interface PlacedExpression extends Embedded {
  at: Place;
}

/** What is under these is looked at by itself, or is only prose. */
const NESTED = /^(jobs|steps|runs|on|inputs|description)$/;

/** The expressions that belong to a step, a job or a file itself. */
export const expressionsIn = once((node: Node): PlacedExpression[] => {
  const found: PlacedExpression[] = [];
  for (const { key, value } of entriesOf(node)) {
    for (const leaf of NESTED.test(key.value) ? [] : leavesOf(value)) {
      for (const embedded of key.value === 'if' && leaf.value !== '' ? embeddedInCondition(leaf) : embeddedIn(leaf)) {
        found.push({ ...embedded, at: placeWithin(leaf, embedded.start, embedded.end) });
      }
    }
  }
  return found;
});
