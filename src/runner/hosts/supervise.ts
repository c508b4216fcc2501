// Runs one job in a worker, and gives an outcome even if the worker crashes or hangs.

import { availableParallelism } from 'node:os';
import type { Turns } from '../../common/turns.ts';
import { failure } from '../errors.ts';
import { adviceFor } from '../protocol/advice.ts';
import type { Description, Failure, Job, Listed, Measured, Message } from '../protocol/messages.ts';
import type { Host, Worker } from './host.ts';

const LOAD_PATIENCE_MS = 20_000;
const TICK_MS = 250;
const HELD_OUTPUT = 100_000;

export interface Outcome {
  /** One entry for each file that was listed. */
  listed: Listed[];
  measured?: Measured;
  description?: Description;
  imported: string[];
  read: string[];
  /** A crash is the end of the worker, or a hang. `bench` is set where one is known to be to blame. */
  failed?: { stage: 'load' | 'hook' | 'crash'; error: Failure; bench?: string };
}

function hang(patienceMs: number, loaded: boolean, job: Job): Failure {
  const { raiseTimeout } = adviceFor({ file: job.files[0], adapted: job.kind === 'measure' && job.adapted });
  const seen = `gave no sign of life for ${Math.round(patienceMs / 1000)} s, and may be in an endless loop`;
  return failure(
    loaded
      ? `It ${seen}. ${raiseTimeout}`
      : `Loading ${seen}. Move slow work into a hook that runs before the benches.`,
    '',
    'TimeoutError',
  );
}

export async function supervise(host: Host, job: Job, turns?: Turns): Promise<Outcome> {
  const { outcome, held } = await runWorker(host, job, turns);
  turns?.leave();
  // A file that failed after others in its process is listed again, and its output is shown then.
  if (outcome.failed && outcome.listed.length > 0) return outcome;
  if (job.kind === 'list' && job.muted) return outcome;
  // Other tools' files print tables of figures that they were never given.
  const adapted = job.kind !== 'list' || outcome.listed.some(({ comparisons }) => comparisons[0]?.adapted);
  if (held && (!adapted || outcome.failed || outcome.listed.some(({ error }) => error))) host.print(held);
  return outcome;
}

/** `held` is what the worker printed, and has not been shown. */
async function runWorker(host: Host, job: Job, turns?: Turns): Promise<{ outcome: Outcome; held: string }> {
  const outcome: Outcome = { listed: [], imported: [], read: [] };
  let end: (orderly: boolean) => void = () => {};
  const ended = new Promise<boolean>((resolve) => {
    end = resolve;
  });
  let over = false;
  let alive: Extract<Message, { type: 'alive' }> | undefined;
  let silentMs = 0;
  let waiting = false;
  // Until their turns begin, the workers of a group load side by side.
  let crowding = Math.ceil((turns?.size ?? 1) / availableParallelism());
  let held = '';
  const finish = (failed?: Outcome['failed'], orderly = true): void => {
    if (!over) outcome.failed = failed;
    over = true;
    end(orderly);
  };
  const crash = (error: Failure, bench?: string): void =>
    finish({ stage: alive ? 'crash' : 'load', error, bench }, false);
  const onMessage = (message: Message): void => {
    if (over) return;
    silentMs = 0;
    if (message.type === 'alive') alive = message;
    else if (message.type === 'imported') {
      outcome.imported = [...new Set([...outcome.imported, ...message.paths])];
      outcome.read = message.read ?? outcome.read;
    } else if (message.type === 'turn') {
      waiting = true;
      crowding = 1;
      turns?.wait(message, async () => {
        waiting = false;
        (await starting).resume();
      });
    } else if (message.type === 'failed') {
      if (message.stage === 'crash') crash(message.error);
      else finish(message);
    } else if (message.type === 'described') {
      outcome.description = message.description;
      finish();
    } else if (message.type === 'measured') {
      outcome.measured = message;
      finish();
    } else if (
      message.type === 'listed' &&
      (outcome.listed.push(message) === job.files.length || message.last)
    )
      finish();
  };
  const starting: Promise<Worker> = host.start(job, {
    onMessage,
    onOutput(text) {
      if (job.kind === 'measure' && !job.muted) host.print(text);
      else held = (held + text).slice(-HELD_OUTPUT);
    },
    onDeath: (error) => crash(error, alive?.bench),
  });
  const worker = await starting;
  // Counted in ticks, so that a suspended machine is not taken for a hang.
  const watchdog = setInterval(() => {
    const patienceMs = alive?.patienceMs ?? LOAD_PATIENCE_MS;
    silentMs += waiting ? 0 : TICK_MS / crowding;
    if (silentMs > patienceMs) crash(hang(patienceMs, !!alive, job), alive?.bench);
  }, TICK_MS);
  const orderly = await ended;
  clearInterval(watchdog);
  await worker.stop(orderly);
  return { outcome, held };
}
