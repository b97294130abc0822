// Follows a job's steps in order, into local composite actions.
import { AUDIT_LIMITS } from '../limits.ts';
import { embeddedIn } from '../read/expression.ts';
import type { Repository } from '../read/repository.ts';
import { type Action, actionName, inputOf, type Step, stepLabel } from '../read/workflow.ts';
import { child, entriesOf, type Node, type Scalar, scalarOf } from '../read/yaml.ts';
import { exportsOf } from '../shell/exports.ts';
import { observeCall } from '../shell/files.ts';
import { interpret } from '../shell/interpret.ts';
import { dialectOf } from '../shell/parse.ts';
import type { Dialect } from '../shell/types.ts';
import { evaluateBlock, extend, resultOf, statusFunctions, type Values, withDefaults } from './contexts.ts';
import { accessThrough, evaluate, evaluateCondition, evaluateString, memberOf, type Scope } from './evaluate.ts';
import { scriptExports } from './github-script.ts';
import { allOf, type Guard } from './guards.ts';
import { observeIntake } from './intake.ts';
import {
  checksPermission,
  enforcesPermission,
  guessOutput,
  observeAction,
  sandboxOf,
  verdict,
} from './known-actions.ts';
import { WORKSPACE } from './payload.ts';
import type { Export, JobRun, StepRun } from './types.ts';
import {
  behind,
  distinct,
  fixed,
  marksOf,
  merge,
  needed,
  object,
  ofKind,
  passing,
  record,
  type Text,
  textOf,
  UNKNOWN,
  unknown,
  type Value,
} from './value.ts';
import { resolvePath } from './workspace.ts';

/** What the steps of one job share, also across composite actions. */
export interface JobState {
  job: JobRun;
  repository: Repository;
  /** The workflow's and the job's `env`, with what steps have added through GITHUB_ENV. */
  env: Values;
}

/** One list of steps: a job's, or a composite action's. */
export interface Frame {
  scope: Scope;
  action?: Action;
  caller?: StepRun;
  /** The `env` of the steps that led here. */
  env: Values;
}

const mayFail = (node: Node): boolean => (scalarOf(node, 'continue-on-error')?.value ?? 'false') === 'false';

function runDefault({ step, job, action }: StepRun, key: string): Scalar | undefined {
  const inherited = (node: Node): Scalar | undefined => (action ? undefined : scalarOf(node, 'defaults', 'run', key));
  return scalarOf(step.node, key) ?? inherited(job.job.node) ?? inherited(job.workflow.node);
}

function dialectFor(step: StepRun): Dialect | undefined {
  const shell = runDefault(step, 'shell');
  if (shell) {
    const { text } = textOf(evaluateString(shell, step.scope));
    return text.startsWith(UNKNOWN) ? undefined : dialectOf(text);
  }
  const labels = step.job.labels.map(({ text }) => text.toLowerCase()).filter(Boolean);
  const windows = labels.some((label) => label.includes('windows'));
  const unix = labels.some((label) => /ubuntu|linux|macos/.test(label));
  if (windows === unix || labels.includes(UNKNOWN)) return undefined;
  return windows ? 'powershell' : 'posix';
}

function runScript(step: StepRun, scalar: Scalar): void {
  const { scope, job } = step;
  const pasted = embeddedIn(scalar).map(({ expression }) => textOf(evaluate(expression, scope)));
  step.secrets = distinct([
    ...step.secrets,
    ...ofKind(
      'secret',
      pasted.flatMap(({ marks }) => marks),
    ),
  ]);
  const environment = (name: string): Text | undefined => {
    const value = step.env.get(name.toLowerCase());
    if (value) return textOf(value);
    const field = /^GITHUB_(HEAD_REF|REF|REF_NAME)$/.exec(name)?.[1];
    return field ? textOf(memberOf(scope.lookUp('github') ?? [], field.toLowerCase())) : undefined;
  };
  scope.spend(scalar.value.length / 100);
  step.script = interpret(scalar, dialectFor(step), {
    cwd: resolvePath(WORKSPACE, textOf(evaluateString(runDefault(step, 'working-directory'), scope)).text),
    workspace: job.workspace,
    expression: (index) => pasted[index] ?? { text: UNKNOWN, marks: [] },
    environment,
    observe(call) {
      scope.spend(1 + job.workspace.intakes.length ** 2 / 16);
      observeCall(call, step);
    },
  });
  step.exports = exportsOf(step.script);
}

/** Never `known`: the script may set it on a path that was not understood. */
function exportedValue({ to, name, value, at }: Export): Value {
  return unknown(
    passing({ at, text: `${to === 'GITHUB_ENV' ? 'env' : 'output'} ${name ?? 'of any name'}` }, value.marks),
    value.text || UNKNOWN,
  );
}

function outputsOf(step: StepRun): Value {
  const outputs = step.exports.filter(({ to }) => to === 'GITHUB_OUTPUT');
  const member = (name: string): Value => {
    const set = outputs.filter((one) => name === '*' || one.name === undefined || one.name.toLowerCase() === name);
    const value = set.length > 0 ? merge(set.flatMap(exportedValue)) : guessOutput(step, name);
    return checksPermission(step.step) && marksOf(value).length === 0 ? verdict() : value;
  };
  return object(member, marksOf(outputs.flatMap(exportedValue)));
}

/** An output is there only if its step or job ran. */
export function ifItRan(guards: Guard[], outputs: Value): Value {
  // A verdict that was never given is taken for a refusal.
  const absent = (value: Value): Value =>
    guards.length > 0 || value.every(({ known }) => known !== undefined) ? fixed('') : [];
  return object((name) => {
    const value = memberOf(outputs, name);
    return merge([...behind(guards, value), ...absent(value)]);
  }, marksOf(outputs));
}

function enter(state: JobState, step: StepRun, action: Action, env: Values): { outputs: Value; gates: Guard[] } {
  const inputs = record(withDefaults(new Map(step.inputs), entriesOf(child(action.node, 'inputs')), step.scope));
  const frame = { scope: extend(step.scope, { inputs: () => inputs }), action, caller: step, env };
  const { scope, gates } = traceSteps(state, action.steps, frame);
  const value = (node: Node | undefined): Value => evaluateString(child(node, 'value'), scope);
  return { outputs: record(evaluateBlock(child(action.node, 'outputs'), 'output', scope, value)), gates };
}

function depthOf(step: StepRun | undefined, action: Action): number {
  if (!step) return 0;
  return step.action === action ? Number.POSITIVE_INFINITY : 1 + depthOf(step.caller, action);
}

/** Does what the step does, and gives its outputs and what it takes for it to pass. */
function perform(state: JobState, run: StepRun, ownEnv: Values): { outputs: Value; gates: Guard[] } {
  const { step, job } = run;
  const target = state.repository.target(step.uses);
  const local = typeof target === 'object' && target.kind === 'action' ? target : undefined;
  run.sandbox = sandboxOf(step, local);
  if (step.run) runScript(run, step.run);
  observeAction(run);
  observeIntake(run);
  const script = actionName(step) === 'actions/github-script' ? inputOf(step, 'script') : undefined;
  if (script) run.exports = scriptExports(script, run);
  for (const one of run.exports) {
    const name = one.to === 'GITHUB_ENV' ? one.name?.toLowerCase() : undefined;
    if (name) state.env.set(name, merge([...(state.env.get(name) ?? []), ...exportedValue(one)]));
  }

  if (local?.composite && depthOf(run, local) <= AUDIT_LIMITS.callDepth) return enter(state, run, local, ownEnv);
  if (step.uses?.kind === 'local' && !run.sandbox) {
    const why = local ? (local.composite ? 'is nested too deeply' : 'is not a composite action') : 'could not be read';
    job.run.notFollowed.push({ at: step.uses.node, text: `${step.uses.node.value} ${why}` });
  }
  return { outputs: outputsOf(run), gates: enforcesPermission(run) ? [{ kind: 'permission', at: step.node }] : [] };
}

function alwaysFails({ step, script }: StepRun): boolean {
  if (script) return script.fails === 'always';
  const code = actionName(step) === 'actions/github-script' ? (inputOf(step, 'script')?.value ?? '') : '';
  return /^(core\.setFailed\(|throw\b)/m.test(code) && !/\b(if|return|try)\b/.test(code.replace(/(['"`]).*\1/g, ''));
}

/** What the later steps of a list can count on once this one has not failed. */
function gatesAfter(run: StepRun, own: Guard[], conditionScope: Scope): Guard[] {
  if (!mayFail(run.step.node) || run.step.concurrency === 'background') return [];
  const skipped = needed(false, evaluateCondition(run.step.condition, conditionScope).value);
  if (alwaysFails(run)) return skipped ?? [];
  // A check that an outsider can have skipped stops no one.
  return skipped?.length === 0 ? [] : own;
}

/** Returns the scope after the last step, and what it takes for no step to fail. */
export function traceSteps(state: JobState, steps: Step[], frame: Frame): { scope: Scope; gates: Guard[] } {
  const { job } = state;
  const { action, caller } = frame;
  const results: Values = new Map();
  const stepsContext = (): Value =>
    object((id) => (id === '*' ? [...results.values()].flat() : (results.get(id) ?? unknown())));
  const scopeWith = (env: Values, gates: Guard[]): Scope =>
    extend(frame.scope, { env: () => envContext(env), steps: stepsContext, ...statusFunctions(gates, gates) });
  let gates: Guard[] = [];
  let before: Guard[] = [];

  for (const [index, step] of steps.entries()) {
    if (!step.concurrency || step.concurrency !== steps[index - 1]?.concurrency) before = gates;
    const inherited = new Map([...state.env, ...frame.env]);
    frame.scope.spend(2 + inherited.size / 10);
    const ownEnv = evaluateBlock(child(step.node, 'env'), 'env', scopeWith(inherited, before));
    const env = ownEnv.size > 0 ? new Map([...inherited, ...ownEnv]) : inherited;
    const scope = scopeWith(env, before);
    const access = accessThrough(step.condition, scope);
    let outputs = object(() => fixed(''));
    let passed: Guard[] | undefined;
    if (access) {
      const inputs = evaluateBlock(child(step.node, 'with'), 'input', scope);
      const secrets = ofKind('secret', marksOf([...inputs.values(), ...env.values()].flat()));
      const route = [...(caller ?? job).route, { at: step.node, text: `step "${stepLabel(step)}"` }];
      const guards = allOf((caller ?? job).guards, access);
      const run: StepRun = { job, step, action, caller, route, guards, scope, inputs, env, secrets, exports: [] };
      job.steps.push(run);
      const done = perform(state, run, new Map([...frame.env, ...ownEnv]));
      job.secrets = distinct([...job.secrets, ...run.secrets]);
      gates = allOf(gates, gatesAfter(run, done.gates, scope));
      outputs = ifItRan(access, done.outputs);
      passed = allOf(access, done.gates);
    }
    const outcome = resultOf(access, passed);
    const conclusion = mayFail(step.node) ? outcome : resultOf(access, access);
    if (step.id) results.set(step.id.toLowerCase(), record(new Map(Object.entries({ outcome, conclusion, outputs }))));
  }
  return { scope: scopeWith(new Map([...state.env, ...frame.env]), gates), gates };
}

/** Any action may have set a variable that the workflow does not name. */
function envContext(env: Values): Value {
  return object((name) => env.get(name) ?? unknown(), marksOf([...env.values()].flat()));
}
