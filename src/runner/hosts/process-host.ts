import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { startGroup } from '../cleanup.ts';
import { failure } from '../errors.ts';
import { Graph } from '../loader/graph.ts';
import { ownFile } from '../loader/kinds.ts';
import { frameInUsersLines, inUsersLines } from '../loader/places.ts';
import { pnpFor } from '../loader/pnp.ts';
import { originOf, PLAIN, type ProjectSettings, settingsOf } from '../loader/settings.ts';
import { type BenchFile, type Job, type Message, PLACED, UNSETTLED_CODE } from '../protocol.ts';
import type { Host, Worker, WorkerListener } from './host.ts';

const OUT_OF_MEMORY = /heap out of memory|Allocation failed|invalid size error|invalid array length/i;
/** The start of what V8 prints as it dies, which the failure's message replaces. */
const CRASH_DUMP = /\n?<--- Last few GCs|\n*#\n# Fatal/;
const TAIL_KEPT = 20_000;
const DRAIN_MS = 1_000;

/** A program, and the arguments that make it run a script with these of Node's flags. */
export interface Command {
  program: string;
  env?: Record<string, string>;
  argsFor(nodeFlags: string[]): string[];
}

const OWN_COMMAND: Command = {
  program: process.execPath,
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
  /** By the origin of their settings. */
  private readonly graphs = new Map<string, Promise<Graph>>();
  private readonly origins = new Map<string, string>();

  constructor(
    readonly print: (text: string | Buffer) => void,
    private readonly cwd = process.cwd(),
    private readonly command = OWN_COMMAND,
  ) {}

  async settingsFor(file: BenchFile): Promise<ProjectSettings> {
    return (await this.graphFor(file)).settings;
  }

  private graphFor(file: BenchFile): Promise<Graph> {
    const origin = this.origins.get(file.path) ?? originOf(file);
    const graph =
      this.graphs.get(origin) ?? settingsOf(origin, this).then((settings) => new Graph(this.cwd, settings));
    this.origins.set(file.path, origin);
    this.graphs.set(origin, graph);
    return graph;
  }

  async start(job: Job, { onMessage, onOutput, onDeath }: WorkerListener): Promise<Worker> {
    const graph =
      job.kind === 'read' || job.kind === 'describe'
        ? new Graph(this.cwd, PLAIN)
        : await this.graphFor(job.files[0] as BenchFile);
    await graph.prepare(job.files);
    const given = new Set<string>();
    const pnp = pnpFor(this.cwd);
    const flags = [
      '--experimental-vm-modules',
      ...pnp.args,
      ...(job.kind === 'measure' && job.seed ? [`--random-seed=${job.seed}`] : []),
      ...(graph.settings.exposesGc ? ['--expose-gc'] : []),
    ];
    const args = [...this.command.argsFor(flags), ownFile('process.js')];
    const { child, stop } = startGroup(this.command.program, args, {
      cwd: this.cwd,
      env: { ...process.env, ...pnp.env, ...this.command.env },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    });
    const channel = (child.stdio[3] as Duplex).on('error', () => {});
    let stderr = '';
    child.stdout?.on('data', onOutput);
    child.stderr?.on('data', (chunk: Buffer) => {
      const dying = CRASH_DUMP.test(stderr);
      stderr = (dying ? stderr : stderr.slice(-TAIL_KEPT)) + chunk;
      if (!CRASH_DUMP.test(stderr)) onOutput(chunk);
    });
    createInterface({ input: channel })
      .on('error', () => {})
      .on('line', async (line) => {
        const message: Message = JSON.parse(line, (key, value) =>
          key === 'stack' && typeof value === 'string' && !value.startsWith(PLACED)
            ? inUsersLines(value, graph.placerOf)
            : value,
        );
        const profile = message.type === 'measured' && message.profile;
        if (profile) profile.frames = profile.frames.map((frame) => frameInUsersLines(frame, graph.placerOf));
        onMessage(message);
        if (message.type === 'need') channel.write(`${JSON.stringify(await graph.answer(message, given))}\n`);
      });
    child.on('error', (error) => onDeath(failure(`Its program could not be run (${error.message}).`)));
    // Its own children may hold the pipes open.
    child.on('exit', stop);
    const closed = new Promise<void>((resolve) =>
      child.on('close', (code, signal) => resolve(onDeath(failure(causeOfDeath(code, signal, stderr))))),
    );
    channel.write(`${JSON.stringify({ job, surroundings: graph.settings })}\n`);
    return {
      resume: () => void channel.write('\n'),
      async stop(finished) {
        // A worker that has finished exits by itself, once its output is out.
        if (finished) await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
        stop();
      },
    };
  }

  close(): void {}
}
