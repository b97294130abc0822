import { type Embedded, embeddedIn, embeddedInCondition } from '../read/expression.ts';
import { placeWithin } from '../read/offsets.ts';
import type { Place } from '../read/source-file.ts';
import { entriesOf, leavesOf, type Node } from '../read/yaml.ts';

/** Every expression of a step, or of a job or workflow without what it has under the keys in `except`. */
export function expressionsIn(node: Node, ...except: string[]): (Embedded & { at: Place })[] {
  return entriesOf(node)
    .filter(({ key }) => !except.includes(key.value))
    .flatMap(({ key, value }) =>
      leavesOf(value).flatMap((leaf) =>
        key.value === 'if' && leaf.value !== '' ? embeddedInCondition(leaf) : embeddedIn(leaf),
      ),
    )
    .map((embedded) => ({ ...embedded, at: placeWithin(embedded.scalar, embedded.start, embedded.end) }));
}
