// Starts the built action as GitHub's runner does, and reads what it leaves as the runner would.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { giveTo, scratchFolder, startBundle } from '../cli.ts';
import { IMAGES, podman } from '../engines.ts';
import { readRunnerLog } from '../runner-log.ts';
import { manifest, readFileCommands, stepEnvironment, WORKFLOW_PATH } from './step.ts';

/** A repository whose workflow passes the audit, and whose image is at hand. */
export const PROJECT_FILES = {
  [WORKFLOW_PATH]: `on: [push, pull_request]
permissions: { contents: read }
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/cofferdam@SHA
        with: { command: make test }
        env: { API_TOKEN: "\${{ secrets.API_TOKEN }}" }
`,
  '.cofferdam/sandbox.yaml': `image: ${IMAGES.base}\n`,
};

function readResult(ended, env) {
  const streams = [ended.stdout, ended.stderr].map(readRunnerLog);
  const commands = streams.flatMap((stream) => stream.commands);
  const dataOf = (name) => commands.filter((command) => command.name === name).map(({ data }) => data);
  const outputs = readFileCommands(env.GITHUB_OUTPUT);
  return {
    ...ended,
    env,
    commands,
    /** The lines that are not commands. */
    lines: streams.flatMap((stream) => stream.lines),
    errors: dataOf('error'),
    warnings: dataOf('warning'),
    notices: dataOf('notice'),
    groups: dataOf('group'),
    masks: dataOf('add-mask'),
    outputs,
    report: outputs.report ? JSON.parse(readFileSync(outputs.report, 'utf8')) : undefined,
    summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}

/** Takes the options of `stepEnvironment`, and `engine`, `node` and `tmp` as `startBundle` does. */
export function startAction(github, event, options = {}) {
  const { engine = podman, node } = options;
  const folder = scratchFolder(engine);
  const env = stepEnvironment(github, event, folder, options);
  giveTo(engine, folder);
  const start = (script, tmp, added = {}) =>
    startBundle([], {
      engine,
      node,
      tmp,
      entry: basename(script),
      cwd: env.GITHUB_WORKSPACE,
      env: { ...env, ...added },
    });

  const run = start(manifest.runs.main, options.tmp);
  const post = () => {
    const state = Object.entries(readFileCommands(env.GITHUB_STATE)).map(([name, value]) => [`STATE_${name}`, value]);
    return start(manifest.runs.post, run.tmp, Object.fromEntries(state)).done;
  };
  return { ...run, env, post, done: run.done.then((ended) => ({ ...readResult(ended, env), post })) };
}

export function runAction(github, event, options) {
  return startAction(github, event, options).done;
}
