// The schedule is written once, as a generator. This file drives it, with or without awaiting.
import { hostNow, nextTask } from '../../common/host/globals.ts';

/** An async run lets the page work once this much has passed. */
const SLICE_MS = 8;

/** A step yields nothing where the run may pause, or a promise (never rejected) to wait for. */
export type Steps<T> = Generator<Promise<unknown> | undefined, T, unknown>;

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
    // Steps pause only between batches, so there is nothing to tear down here.
    if (driving.signal?.aborted) throw driving.signal.reason;
    const step = steps.next();
    if (step.done) return step.value;
    if (step.value) return driveAsync(steps, driving, step.value);
  }
}

async function driveAsync<T>(steps: Steps<T>, driving: Driving, begun?: Promise<unknown>): Promise<T> {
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
