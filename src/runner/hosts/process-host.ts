import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { detectEngine } from '../../common/host/engine.ts';
import { startGroup, temporaryName } from '../cleanup.ts';
import { failure } from '../errors.ts';
import type { Served } from '../loader/graph.ts';
import { Loading, type LoadPlan } from '../loader/loading.ts';
import { isForLoading, isPortable } from '../loader/node-flags.ts';
import { frameInUsersLines, inUsersLines } from '../loader/places.ts';
import { pnpFor } from '../loader/pnp.ts';
import { standaloneUrl } from '../loader/standalone.ts';
import { dataUrl } from '../protocol/generated.ts';
import type { Setup } from '../protocol/loading.ts';
import { OVERLAY_VARIABLE } from '../protocol/loading.ts';
import { type Job, type Message, PLACED, UNSETTLED_CODE } from '../protocol/messages.ts';
import { ownFile, urlOf } from '../protocol/paths.ts';
import { FIXTURE_LIST } from './fixtures.ts';
import type { Host, Worker, WorkerListener } from './host.ts';

const OUT_OF_MEMORY = /heap out of memory|Allocation failed|invalid size error|invalid array length/i;
/** The start of what V8 prints as it dies, which the failure's message replaces. */
const CRASH_DUMP = /\n?<--- Last few GCs|\n*#\n# Fatal/;
const TAIL_KEPT = 20_000;
const DRAIN_MS = 1_000;

/** What a script's process runs first, to protect the user's files. */
export const PRELOAD: string = ownFile('preload.cjs');

/** A program, and the arguments that make it run a script with these of Node's flags. */
export interface Command {
  program: string;
  /** Bun and Deno get only those of the bench script's flags that they know too. */
  isNode?: boolean;
  env?: Record<string, string>;
  argsFor(nodeFlags: string[]): string[];
}

const OWN_COMMAND: Command = {
  program: process.execPath,
  isNode: detectEngine().engine === 'Node',
  argsFor: (flags) => [...flags, ...process.execArgv],
};

function causeOfDeath(code: number | null, signal: string | null, stderr: string): string {
  if (OUT_OF_MEMORY.test(stderr)) return 'It ran out of memory. Something may grow with every call.';
  if (code === UNSETTLED_CODE) return 'It awaited a promise that nothing was left to settle.';
  if (signal === 'SIGKILL') return 'Its process was killed, perhaps for lack of memory.';
  return `Its process ended with ${signal ?? `exit code ${code}`}.`;
}

export class ProcessHost implements Host {
  readonly turnMs = 8;
  readonly shortestMs = 130;
  readonly capacity = 8;
  readonly loading: Loading;

  constructor(
    readonly print: (text: string | Buffer) => void,
    private readonly cwd = process.cwd(),
    conditions: string[] = [],
    private readonly command = OWN_COMMAND,
  ) {
    this.loading = new Loading(cwd, conditions, print);
  }

  async start(job: Job, listener: WorkerListener): Promise<Worker> {
    const plan = await this.loading.planFor(job.files[0]);
    const error = plan.error ?? plan.onlyInPage;
    if (!error) return this.launch(job, plan, listener);
    listener.onMessage({ type: 'failed', stage: 'load', error });
    return { resume() {}, stop() {} };
  }

  private async launch(
    job: Job,
    plan: LoadPlan,
    { onMessage, onOutput, onDeath }: WorkerListener,
  ): Promise<Worker> {
    const { graph, hooked, main, isScript, compilesPlain = false, prelude, setupFiles = [] } = plan;
    const served: Served = new Map();
    const [source] = hooked ? await graph.prepare(job.files) : [];
    const timesImports = job.kind === 'measure' && job.stages.some(({ firstCalls }) => firstCalls);
    const standalone =
      timesImports && source && !prelude && !main ? standaloneUrl(source, graph.lookup) : undefined;
    const pnp = pnpFor(this.cwd);
    const scripted = [
      ...plan.nodeFlags.filter(isForLoading),
      ...((job.kind === 'measure' && job.nodeFlags) || plan.nodeFlags).filter((flag) => !isForLoading(flag)),
    ];
    const flags = [
      ...pnp.args,
      // A vitest file is protected once it declares a test, and its threads then need the preload too.
      ...(isScript || (prelude && this.command.isNode) ? ['--require', PRELOAD] : []),
      ...(job.kind === 'measure' && job.seed ? [`--random-seed=${job.seed}`] : []),
      ...(plan.execArgv ?? []),
      ...scripted.filter((flag) => this.command.isNode || isPortable(flag)),
    ];
    const args = [...this.command.argsFor(flags), ownFile('process.js')];
    const copies = temporaryName();
    const overlay = { folder: copies.path, fixtureList: FIXTURE_LIST };
    const { child, stop } = startGroup(this.command.program, args, {
      cwd: this.cwd,
      env: {
        ...process.env,
        ...plan.env,
        ...pnp.env,
        ...this.command.env,
        [OVERLAY_VARIABLE]: isScript ? JSON.stringify(overlay) : undefined,
      },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
    });
    const channels = child.stdio.slice(3).map((channel) => (channel as Duplex).on('error', () => {}));
    const [channel] = channels as [Duplex];
    let stderr = '';
    child.stdout?.on('data', onOutput);
    child.stderr?.on('data', (chunk: Buffer) => {
      const dying = CRASH_DUMP.test(stderr);
      stderr = (dying ? stderr : stderr.slice(-TAIL_KEPT)) + chunk;
      if (!CRASH_DUMP.test(stderr)) onOutput(chunk);
    });
    for (const input of channels)
      createInterface({ input })
        .on('error', () => {})
        .on('line', async (line) => {
          const message: Message = JSON.parse(line, (key, value) =>
            key === 'stack' && typeof value === 'string' && !value.startsWith(PLACED)
              ? inUsersLines(value, graph.placerOf)
              : value,
          );
          const profile = message.type === 'measured' && message.profile;
          if (profile)
            profile.frames = profile.frames.map((frame) => frameInUsersLines(frame, graph.placerOf));
          onMessage(message);
          if (message.type === 'need')
            input.write(`${JSON.stringify(await graph.answer(message, served))}\n`);
        });
    child.on('error', (error) => onDeath(failure(`Its program could not be run (${error.message}).`)));
    // Its own children may hold the pipes open.
    child.on('exit', stop);
    const closed = new Promise<void>((resolve) =>
      child.on('close', (code, signal) => resolve(onDeath(failure(causeOfDeath(code, signal, stderr))))),
    );
    const first = [...(prelude ? [dataUrl(prelude)] : []), ...setupFiles.map(urlOf)];
    const setup: Setup = { isScript, overlay, hooked, timesImports, standalone, main, first, compilesPlain };
    channel.write(`${JSON.stringify({ job, setup })}\n`);
    return {
      resume: () => void channel.write('\n'),
      async stop(finished) {
        // A worker that has finished exits by itself, once its output is out.
        if (finished) await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
        stop();
        copies.remove();
      },
    };
  }

  close(): void {}
}
