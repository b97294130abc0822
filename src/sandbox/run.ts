// One run, from start to clean-up. Both the action and the CLI come here.
import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { CofferdamError, messageOf } from '../errors.ts';
import { WORKSPACE } from './container/args.ts';
import { Container } from './container/container.ts';
import { Handshake } from './container/handshake.ts';
import { assertEnforced, boundsProcesses, DEFAULT_PIDS } from './container/limits.ts';
import { killProcessesOf } from './container/processes.ts';
import { checkMounts, fillStage, ownerOf, PROXY_SOCKET } from './container/stage.ts';
import { startScript } from './container/start-script.ts';
import {
  countMemoryKills,
  type Ending,
  exited,
  failed,
  interrupted,
  memoryAdvice,
  outputLost,
  timedOut,
} from './ending.ts';
import type { Engine } from './engine/engine.ts';
import { findEngine } from './engine/find.ts';
import { type FoundImage, findImage } from './image/index.ts';
import { ProxyProcess } from './proxy-process.ts';
import { openResults, type Results, type RunEnd, reportFailure } from './results/index.ts';
import { RunFolder, writeReadable } from './run-folder.ts';
import type { RunReport } from './run-report.ts';
import { COMMAND_PHASE, type Mount, type SandboxSettings } from './settings.ts';
import { sweep } from './sweep.ts';
import { prepareTrust } from './trust/index.ts';
import { upstreamSettings } from './upstream.ts';
import { together, unlessAborted } from './waiting.ts';
import { makeWorkspace } from './workspace/index.ts';
import { isHostRoot } from './workspace/keeper.ts';
import { Ownership } from './workspace/ownership.ts';

/** For the container to come up and merge. The command's own time limit starts after that. */
const SET_UP_MINUTES = 10;

class Run {
  private readonly settings: SandboxSettings;
  private readonly results: Results;
  private readonly folder: RunFolder;
  private readonly stage: string;
  /** Aborted by the first thing that ends the run, with its Ending as the reason. */
  private readonly halt = new AbortController();
  private readonly facts: Omit<RunEnd, keyof Ending> = { timings: [] };
  private engine?: Engine;
  private proxy?: ProxyProcess;
  private handshake?: Handshake;
  private ownership?: Ownership;
  private container?: Container;
  /** The workspace on the host, once the command has had it. */
  private usedWorkspace?: string;

  constructor(settings: SandboxSettings, results: Results, folder: RunFolder) {
    this.settings = settings;
    this.results = results;
    this.folder = folder;
    this.stage = join(folder.path, 'stage');
    setMaxListeners(0, this.halt.signal);
  }

  private end(ending: Ending): void {
    this.halt.abort(ending);
  }

  /** A phase that fails ends the run, and with it the phases beside it. */
  private async phase<T>(name: string, work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await this.settings.ui.phase(name, work);
    } catch (error) {
      this.end(failed(error));
      throw error;
    } finally {
      this.facts.timings.push({ phase: name, milliseconds: Math.round(performance.now() - start) });
    }
  }

  /** Waits for work that cannot be aborted, but only until the run ends, or until `seconds` end it. */
  private async waitFor<T>(work: Promise<T>, seconds: number | undefined, late: Ending): Promise<T> {
    const timer = seconds === undefined ? undefined : setTimeout(() => this.end(late), seconds * 1000);
    return unlessAborted(this.halt.signal, work).finally(() => clearTimeout(timer));
  }

  async execute(): Promise<RunEnd> {
    const { signal, stdout, stderr } = this.settings;
    const interrupt = (): void => this.end(interrupted(signal.reason));
    if (signal.aborted) interrupt();
    signal.addEventListener('abort', interrupt);
    // These stay: a write that is still queued may fail after the run.
    for (const stream of [stdout, stderr]) stream.on('error', (error) => this.end(outputLost(error)));
    try {
      await this.setUpAndRun();
    } catch (error) {
      this.end(failed(error));
    }
    signal.removeEventListener('abort', interrupt);
    await this.phase('Clean up', () => this.cleanUp());
    return { ...(this.halt.signal.reason as Ending), ...this.facts };
  }

  private async setUpAndRun(): Promise<void> {
    const { config, workspace, ui } = this.settings;
    const { signal } = this.halt;
    signal.throwIfAborted();
    const inPlace = checkMounts(this.settings);
    this.folder.subfolder('stage');
    if (config.networkSandbox) this.startProxy();
    else ui.warn('network_sandbox is false: the command can reach whatever this host can.');

    const [[engine, image], , [handshake, mounts]] = await together([
      this.phase('Prepare the image', () => this.prepareImage()),
      inPlace ?? this.phase('Copy the workspace', () => makeWorkspace(workspace, this.folder, ui, signal)),
      this.prepareStage(),
    ]);
    const container = await this.phase('Start the container', () =>
      this.startContainer({ engine, image, handshake, mounts, inPlace }),
    );
    this.usedWorkspace = inPlace?.source ?? this.ownership?.workspace;
    await this.phase(COMMAND_PHASE, () => this.runCommand(container));
  }

  private startProxy(): void {
    const { config, flags, ui } = this.settings;
    const { rules, credentials, services } = config;
    const upstream = upstreamSettings(flags, process.env, ui);
    const learn = flags.learn !== undefined;
    this.proxy = new ProxyProcess(
      { socketPath: PROXY_SOCKET, rules, credentials, services, upstream, learn },
      this.stage,
      {
        network: (event) => this.results.record(event),
        warning: (message) => ui.warn(message),
        died: (error) => this.end(failed(error)),
      },
    );
  }

  private async prepareImage(): Promise<[Engine, FoundImage]> {
    const { config, flags, ui, installEngine, imageRoot, imageVersion, imageCache } = this.settings;
    const { signal } = this.halt;
    const engine = await findEngine({ command: flags.containerCommand, install: installEngine, ui, signal });
    this.engine = engine;
    this.facts.engine = { name: engine.name, version: engine.version, rootless: engine.rootless };
    const image = await findImage({
      ...{ engine, ui, signal, folder: this.folder, choice: config.image, root: imageRoot },
      ...{ version: imageVersion, maxAgeHours: flags.maxImageAgeHours, cache: imageCache },
    });
    this.facts.image = { id: image.id, source: image.source };
    return [engine, image];
  }

  private async prepareStage(): Promise<[Handshake, Mount[]]> {
    try {
      this.handshake = await Handshake.open(this.stage);
      return [this.handshake, fillStage(this.stage, this.settings.config.networkSandbox)];
    } catch (error) {
      this.end(failed(error));
      throw error;
    }
  }

  private async startContainer({ engine, image, handshake, mounts, inPlace }: Prepared): Promise<Container> {
    const { config, flags, facts, command, workspace, stdin, ui } = this.settings;
    const { path, name } = this.folder;
    const user = inPlace && ownerOf(inPlace, engine);
    const trust = this.proxy && (await prepareTrust(join(path, 'trust'), user ?? image.user));
    this.halt.signal.throwIfAborted();
    this.folder.record({ version: 1, container: { engine, image: image.id } });
    if (!inPlace) {
      this.ownership = new Ownership({ engine, image: image.id, path, name }, image.user);
      mounts.push({ source: this.ownership.workspace, destination: WORKSPACE, readOnly: false });
    }
    const head = workspace.kind === 'commits' && workspace.head?.commit !== workspace.base ? workspace.head : undefined;
    const plan = {
      ...{ engine, name, image: image.id, user, stdin },
      ...{ isolated: config.networkSandbox, capAdd: config.capAdd, limits: config.limits },
      mounts: [...mounts, ...(trust?.mounts ?? []), ...flags.mounts],
      setUp: [inPlace ? 'in-place' : name, ...(head ? [head.merge ? 'merge' : 'checkout', head.commit] : ['none'])],
    };
    const container = new Container(plan, handshake, path, ui);
    this.container = container;

    const trusted = this.proxy?.ready.then((caPem) => trust?.install(caPem)).then(() => this.proxy?.open());
    const prepared = container.started().then(async () => {
      this.halt.signal.throwIfAborted();
      assertEnforced(config.limits, handshake.limits, engine);
      const maxProcesses = config.limits.pids || boundsProcesses(handshake.limits) ? undefined : DEFAULT_PIDS;
      const env = { ...facts, ...config.env };
      const script = startScript({ command, env, trustLine: trust?.entrypointLine, maxProcesses });
      writeReadable(join(this.stage, 'start.sh'), script);
      await this.ownership?.giveToContainer();
      this.halt.signal.throwIfAborted();
      await container.prepare();
    });
    const slow = `The container was not ready after ${SET_UP_MINUTES} minutes.`;
    const late = failed(new CofferdamError(slow, 'Run "cofferdam doctor" on this host to find the cause.'));
    await this.waitFor(Promise.all([trusted, prepared]), SET_UP_MINUTES * 60, late);
    return container;
  }

  private async runCommand(container: Container): Promise<void> {
    const { config, flags, stdout, stderr, ui } = this.settings;
    const seconds = flags.timeoutSeconds ?? config.limits.timeoutSeconds;
    const killsBefore = countMemoryKills();
    this.halt.signal.throwIfAborted();
    const exitCode = await this.waitFor(container.run(stdout, stderr), seconds, timedOut(seconds ?? 0));
    const memoryKill = countMemoryKills() > killsBefore;
    const ending = exited(exitCode, memoryKill, config.limits);
    if (ending.outcome === 'failed' && memoryKill && config.limits.memoryBytes) {
      ui.warn(`The kernel killed a process for lack of memory while the command ran.\n${memoryAdvice(config.limits)}`);
    }
    this.end(ending);
  }

  /** A step of the clean-up that fails only warns. */
  private async attempt(what: string, work: () => Promise<unknown> | undefined): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.settings.ui.warn(`Could not ${what}: ${messageOf(error)}`);
      return false;
    }
  }

  private async cleanUp(): Promise<void> {
    const { config, flags } = this.settings;
    // The network goes first, so a command that is being stopped has no more use of the credentials.
    const proxyStopped = this.proxy?.stop();
    const dead = await this.attempt(`remove the container ${this.folder.name}`, () => this.container?.stop());
    await this.attempt('close the line to the container', async () => this.handshake?.close());
    if (!dead) await this.attempt("end the container's processes", async () => killProcessesOf(this.stage));
    // Only root, or a rootless engine's user, can have killed them.
    const safe = dead || isHostRoot() || this.engine?.rootless;

    const stopped = (this.halt.signal.reason as Ending).outcome === 'interrupted';
    const artifactsIn = dead && !stopped && flags.artifacts.length > 0 ? this.usedWorkspace : undefined;
    const disturbed = artifactsIn !== undefined || (this.usedWorkspace !== undefined && config.capAdd.length > 0);
    if (safe) await this.attempt('take back the workspace', () => this.ownership?.takeBack(disturbed));
    const keeperEnded = this.attempt('end the keeper of the workspace', () => this.ownership?.end());
    if (artifactsIn) await this.results.collectArtifacts(artifactsIn);
    await Promise.all([proxyStopped, keeperEnded]);
    if (safe) await this.attempt(`remove ${this.folder.path}, which a later run will`, () => this.folder.remove());
    this.folder.abandon();
  }
}

interface Prepared {
  engine: Engine;
  image: FoundImage;
  handshake: Handshake;
  mounts: Mount[];
  /** The --mount that is the workspace. */
  inPlace: Mount | undefined;
}

/** Never rejects: a failure comes back as the outcome `error`. Nothing of the run is left when it resolves. */
export async function runSandbox(settings: SandboxSettings): Promise<RunReport> {
  let results: Results;
  try {
    results = await openResults(settings);
  } catch (error) {
    return reportFailure(settings.flags, error, settings.policyCommit);
  }
  const swept = sweep(settings.ui);
  const end = await RunFolder.create().then(
    (folder) => new Run(settings, results, folder).execute(),
    (error): RunEnd => ({ ...failed(error), timings: [] }),
  );
  await swept;
  return results.finish(end);
}
