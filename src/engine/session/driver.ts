// The schedule is written once, as a generator. This file drives it, with or without awaiting.
import { hostNow, nextTask } from '../../common/host/globals.ts';

/** An async run lets the page work once this much has passed. */
const SLICE_MS = 8;

/** A promise that is never rejected. */
type Wait = Promise<unknown> & { withinTask?: true };

/** A step yields nothing where the run may pause, or a promise to wait for. */
export type Steps<T> = Generator<Wait | undefined, T, unknown>;

/** Marks a promise that settles within the present task. While a run awaits only those, no timer or event can get in. */
export const withinTask = (promise: Promise<unknown>): Wait =>
  Object.assign(promise, { withinTask: true as const });

export interface Driving {
  /** Start asynchronously, rather than at the first promise. */
  async: boolean;
  signal?: AbortSignal;
  /** Wraps the wait behind other runs, which is no part of this run's budget. */
  offBudget: (wait: () => Promise<unknown>) => Promise<unknown>;
}

let queueEnd: Promise<unknown> = Promise.resolve();

export function drive<T>(steps: Steps<T>, driving: Driving): T | Promise<T> {
  if (driving.async) return driveAsync(steps, driving);
  for (;;) {
    // The steps yield only between batches, so no teardown is pending here.
    if (driving.signal?.aborted) throw driving.signal.reason;
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) return (step.value.withinTask ? driveWithinTask : driveAsync)(steps, driving, step.value);
  }
}

async function driveWithinTask<T>(steps: Steps<T>, driving: Driving, begun: Wait): Promise<T> {
  for (let step = steps.next(await begun); ; step = steps.next(step.value && (await step.value))) {
    if (step.done) return step.value;
    if (step.value && !step.value.withinTask) return driveAsync(steps, driving, step.value);
  }
}

async function driveAsync<T>(steps: Steps<T>, driving: Driving, begun?: Wait): Promise<T> {
  const { signal, offBudget } = driving;
  const earlierRuns = queueEnd;
  let leaveQueue = (): void => {};
  queueEnd = new Promise<void>((resolve) => {
    leaveQueue = () => resolve(earlierRuns as Promise<void>);
  });
  try {
    let reply = await unlessAborted(begun, signal);
    await offBudget(() => unlessAborted(earlierRuns, signal));
    let sliceStart = hostNow();
    while (!signal?.aborted) {
      const step = steps.next(reply);
      if (step.done) return step.value;
      if (step.value) reply = await unlessAborted(step.value, signal);
      else if (hostNow() - sliceStart >= SLICE_MS) {
        await nextTask();
        sliceStart = hostNow();
      }
    }
    // Unwind through the steps' finally blocks, so that teardown runs and is awaited.
    let step = steps.throw(signal.reason);
    while (!step.done) step = steps.next(await step.value);
    throw signal.reason;
  } finally {
    leaveQueue();
  }
}

/** Resolves as `promise` does, or early, with nothing, on an abort. */
function unlessAborted(promise: Promise<unknown> | undefined, signal?: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    const finish = (value?: unknown): void => {
      signal?.removeEventListener('abort', finish);
      resolve(value);
    };
    if (!promise || signal?.aborted) return finish();
    signal?.addEventListener('abort', finish);
    promise.then(finish);
  });
}
