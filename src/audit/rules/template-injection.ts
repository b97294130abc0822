import { moveToEnv } from '../fix/move-to-env.ts';
import { evaluate } from '../model/evaluate.ts';
import { codeInputsOf } from '../model/known-actions.ts';
import { marksOf } from '../model/value.ts';
import { embeddedIn } from '../read/expression.ts';
import { placeWithin } from '../read/offsets.ts';
import { inputOf } from '../read/workflow.ts';
import { scalarOf } from '../read/yaml.ts';
import { judgeInjection, OWASP, quote, type Rule, sourceOf } from './rule.ts';

export const templateInjection: Rule = {
  id: 'template-injection',
  summary: 'Text that someone else chooses is pasted into a script.',
  owasp: OWASP.poisonedPipeline,
  zizmor: ['template-injection'],
  *step(run) {
    const { step } = run;
    const scripts = [step.run, scalarOf(step.node, 'shell'), ...codeInputsOf(step).map((name) => inputOf(step, name))];
    for (const embedded of scripts.flatMap((script) => (script ? embeddedIn(script) : []))) {
      const { scalar, start, end, source, expression } = embedded;
      const injection = judgeInjection(marksOf(evaluate(expression, run.scope)), run);
      if (!injection) continue;
      const { mark, severity, confidence, guards } = injection;
      const at = placeWithin(scalar, start, end);
      const what =
        mark.origin === source.toLowerCase()
          ? `${sourceOf(injection)},`
          : `${quote(source)} carries ${sourceOf(injection)}, and`;
      yield {
        ...{ at, severity, confidence, guards },
        subject: source.replace(/\s+/g, ''),
        message: `${what} is pasted into the script before it runs.`,
        fix: "Put the expression in the step's `env`, and have the script read that variable.",
        via: [...mark.via, { at, text: `${mark.origin} becomes code` }],
        rewrite: moveToEnv(run, embedded, mark),
      };
    }
  },
};
