// An open debugger records a stack for every step of a promise, which makes each step about 50 times dearer.
import { hostNow } from '../../../common/host/globals.ts';
import type { Callable } from '../../../common/values/kind.ts';

/** The cost of `then`, in parses of `{}`, above which a debugger is at work. It is under 4 without one, and over 30 in Chromium's. */
const LIMIT = 9;
const PROBES = 3;
/** A high reading is taken again, as a cold start or a run of stalls can spoil all the probes of a round. */
const ROUNDS = 4;
const PROBE_MS = 0.5;
const CALLS_PER_READ = 50;
const MAX_TURNS = 20_000;

const nothing = (): void => {};

/** Both probes are built-ins, so they need no warm-up. Stalls only add time, so the least counts. */
function leastMs(action: () => unknown): number {
  const costs = Array.from({ length: PROBES }, () => {
    const before = hostNow();
    // From the start of a tick, for a coarse clock.
    let start = before;
    for (let i = 0; start === before && i < MAX_TURNS * CALLS_PER_READ; i++) start = hostNow();
    let calls = 0;
    for (; hostNow() - start < PROBE_MS && calls < MAX_TURNS; calls += CALLS_PER_READ) {
      for (let i = 0; i < CALLS_PER_READ; i++) action();
    }
    return (hostNow() - start) / calls;
  });
  return Math.min(...costs);
}

/** What one step of a promise costs, if a debugger is inflating it. */
export function inflatedStepMs(): number | undefined {
  const settled = Promise.resolve();
  let [stepMs, yardstickMs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let round = 0; round < ROUNDS; round++) {
    stepMs = Math.min(
      stepMs,
      leastMs(() => settled.then(nothing)),
    );
    yardstickMs = Math.min(
      yardstickMs,
      leastMs(() => JSON.parse('{}')),
    );
    if (!(yardstickMs > 0 && stepMs > LIMIT * yardstickMs)) return undefined;
  }
  return stepMs;
}

/**
 * Wraps `fn` so that `report` learns how many turns of the microtask queue a call takes. It is not told if the call
 * outlasts `limit` turns, as one that waits for a timer or for I/O does.
 */
export function countingTurns(fn: Callable, limit: number, report: (turns: number) => void): Callable {
  return function (this: unknown, ...args) {
    const most = Math.min(limit, MAX_TURNS);
    let turns = 0;
    let over = false;
    const spin = (): void => {
      if (!over && turns++ < most) Promise.resolve().then(spin);
    };
    const call = Promise.resolve(fn.apply(this, args)).finally(() => {
      over = true;
      if (turns < most) report(turns);
    });
    Promise.resolve().then(spin);
    return call;
  };
}
