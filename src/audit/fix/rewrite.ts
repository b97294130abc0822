// The rewrites that `--fix` can make, as data. A rule offers one only where it keeps what the step does.
import type { Embedded } from '../read/expression.ts';
import type { Step } from '../read/workflow.ts';
import { child } from '../read/yaml.ts';

/** How a variable is read at one spot of a script. */
export type Spelling =
  'bare' | 'double-quoted' | 'single-quoted' | 'powershell' | 'javascript-string' | 'javascript-template';

export type Rewrite =
  { kind: 'add-input'; step: Step; name: string; value: string } | { kind: Spelling; step: Step; embedded: Embedded };

/** Whether an entry can be added under the step's `with` or `env`, and would show nowhere else. */
export function canAddUnder({ node }: Step, key: string): boolean {
  const block = child(node, key);
  if (node.flow || node.shared || [...node.entries.values()].some((entry) => entry.key.start < node.start))
    return false;
  return block === undefined || (block.kind === 'mapping' && !block.shared && block.entries.size > 0);
}

export function addInput(step: Step, name: string, value: string): Rewrite | undefined {
  return canAddUnder(step, 'with') ? { kind: 'add-input', step, name, value } : undefined;
}
