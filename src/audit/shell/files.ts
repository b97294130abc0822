// What a command does to the workspace: it may bring in an outsider's files, move them, read them or run them.
import { posix } from 'node:path';
import { isPrivileged } from '../model/events.ts';
import { namesPullRequest, takeIn } from '../model/intake.ts';
import type { Intake, StepRun, Use } from '../model/types.ts';
import { joinTexts, ofKind, type Text } from '../model/value.ts';
import { DOWNLOAD, resolvePath, withoutPattern } from '../model/workspace.ts';
import { isHeadAddress } from './output.ts';
import { executionOf, isBlind, isBuildTool, sandboxArguments } from './programs.ts';
import { type Call, flagValues, hasFlag, operandsOf } from './types.ts';

function withoutGlobalFlags(call: Call): Call {
  let { args, cwd } = call;
  while (/^-[cC]$/.test(args[0]?.text ?? '')) {
    if (args[0]?.text === '-C') cwd = resolvePath(cwd, args[1]?.text ?? '.');
    args = args.slice(2);
  }
  return { ...call, args, cwd };
}

function git(call: Call, step: StepRun): void {
  const { workspace } = step.job;
  const { fetched } = workspace;
  const [subcommand, ...operands] = operandsOf(call);
  const isForeign = (word: Text): boolean =>
    namesPullRequest(word) || fetched.has(word.text) || fetched.has(word.text.split('/')[0] as string);
  // `checkout -b NAME` only names a new branch, and `-m` gives a message.
  const names = flagValues(call, subcommand?.text === 'clone' ? /^-o$/ : /^-[bBcCm]$/);
  const foreign = operands.filter((word) => !names.includes(word) && isForeign(word));
  const take = (folder: string): void =>
    takeIn(step, 'pull request', call.at, resolvePath(call.cwd, folder), joinTexts(foreign).marks);

  switch (subcommand?.text) {
    case 'remote':
      if (foreign.length > 0 && operands[1]) fetched.add(operands[1].text);
      return;
    case 'fetch':
      if (foreign.length === 0) fetched.delete('FETCH_HEAD');
      else fetched.add('FETCH_HEAD');
      for (const { text } of foreign) {
        const local = /:(?:refs\/(?:heads|remotes)\/)?([^:/][^:]*)$/.exec(text)?.[1];
        if (local) fetched.add(local);
      }
      return;
    case 'clone':
    case 'worktree': {
      const named = operands.filter((word) => !isForeign(word) && !/^(add|\d+)$|:/.test(word.text));
      if (foreign.length > 0) take(named.at(-1)?.text ?? foreign[0]?.text.split('/').at(-1) ?? '.');
      return;
    }
    case 'apply':
    case 'am':
      if (ofKind('outsider', joinTexts(call.input).marks).length > 0) take('.');
      return;
    default: {
      if (!/^(checkout|switch|merge|pull|reset|rebase|cherry-pick|restore)$/.test(subcommand?.text ?? '')) return;

      const toBase =
        subcommand?.text === 'checkout' &&
        operands.length === 1 &&
        ofKind('base', joinTexts(operands).marks).length > 0;
      if (toBase && foreign.length === 0 && !call.conditional && !step.step.condition && !hasFlag(call, /^(--|-[bB])$/))
        workspace.clear(call.cwd);
      if (foreign.length === 0) return;
      const dashes = call.args.findIndex(({ text }) => text === '--');
      const paths =
        dashes < 0 ? [] : call.args.slice(dashes + 1).map(({ text }) => withoutPattern(resolvePath(call.cwd, text)));
      for (const path of paths.length > 0 ? paths : ['.']) take(path);
    }
  }
}

function gh(call: Call, step: StepRun): void {
  const line = operandsOf(call)
    .map(({ text }) => text)
    .join(' ');
  if (/^(pr checkout|co)\b/.test(line)) takeIn(step, 'pull request', call.at, call.cwd, []);
  if (/^run download\b/.test(line)) {
    takeIn(step, 'artifact', call.at, resolvePath(call.cwd, flagValues(call, /^(-D|--dir)$/)[0]?.text ?? '.'), []);
  }
}

/** A pull request's files that are fetched, or installed, straight from their address. */
function download(call: Call, step: StepRun): void {
  const { name, at } = call;
  const { workspace } = step.job;
  const fetches = /^(curl|wget)$/.test(name);
  if (!fetches && !isBuildTool(call)) return;
  const address = call.args.find(isHeadAddress) as Text;
  takeIn(step, 'pull request', at, DOWNLOAD, address.marks);
  const intake = workspace.intakes.at(-1) as Intake;
  const [file] = flagValues(call, name === 'curl' ? /^(-[a-zA-Z]*o|--output)$/ : /^-[a-z]*O$/);
  if (!fetches) workspace.note(intake, { how: 'confirmed', step, at, what: call.program });
  else workspace.cover(resolvePath(call.cwd, file?.text ?? posix.basename(address.text)), intake);
}

function moveFiles(call: Call, step: StepRun): void {
  const { workspace } = step.job;
  const at = (text: string): string => resolvePath(call.cwd, text);
  const operands = operandsOf(call).map(({ text }) => text);
  if (/^(unzip|tar|7z)$/.test(call.name)) {
    const extracts =
      call.name === 'unzip' ? !hasFlag(call, /^-[plt]$/) : hasFlag(call, /^-?[a-z]{0,4}x[a-z]{0,4}$|^--extract$/);
    const [folder] = flagValues(call, /^(-d|-C|--directory)$/);
    const archives = operands.filter((text) => text !== folder?.text && /[./]/.test(text));
    const intake =
      archives.map((text) => workspace.owner(at(text))).find(Boolean) ??
      workspace.sourceOf(joinTexts(call.input).marks);
    if (extracts && intake) workspace.cover(at(folder?.text ?? '.'), intake);
  } else if (/^(cp|mv|rsync)$/.test(call.name)) {
    const destination = operands.pop() ?? '.';
    for (const source of operands) {
      const intake = workspace.owner(withoutPattern(at(source)));
      const contents = /(^|\/)(\*|\.)$/.test(source) || (call.name === 'rsync' && source.endsWith('/'));
      const intoFolder = /(^|\/)\.{0,2}$/.test(destination) || source.includes('*') || operands.length > 1;
      const target = at(
        !contents && (intoFolder || at(destination) === call.cwd)
          ? `${destination}/${posix.basename(source)}`
          : destination,
      );
      // The repository's own file, laid over the outsider's, is safe to run. A whole folder of them only adds to it.
      if (intake || (posix.basename(target) === posix.basename(source) && /\w\.\w+$/.test(source)))
        workspace.cover(target, intake);
    }
  }
}

export function observeCall(call: Call, step: StepRun): void {
  const { workspace, run } = step.job;
  const use = (how: Use['how']): Use => ({ how, step, at: call.at, what: call.program });
  if (sandboxArguments(call)) {
    step.sandbox = 'cofferdam';
    for (const intake of workspace.owners(call.cwd)) workspace.note(intake, use('sandboxed'));
    return;
  }
  if (workspace.intakes.length > 0) {
    const { paths, confidence } = executionOf(call);
    for (const intake of new Set(paths.flatMap((path) => workspace.owners(path))))
      workspace.note(intake, use(confidence));
    const filtersInput = call.input.length > 0 && paths.length === 0;
    if (!isBlind(call) && !filtersInput) for (const intake of workspace.present()) workspace.note(intake, use('reads'));
    moveFiles(call, step);
  }
  if (call.name === 'git') git(withoutGlobalFlags(call), step);
  if (call.args.some(isHeadAddress)) download(call, step);
  if (/^(gh|hub)$/.test(call.name) && (isPrivileged(run.trigger.event) || operandsOf(call)[0]?.text !== 'run'))
    gh(call, step);
}
