// Detects calls that leave work in the host's queues, such as timers. A few untimed batches, the queue checks, run with
// hooks on those queues. An awaited run then waits for the work. A synchronous one stops early, or the work would block
// the page long after it.
import { after, hostNow, nextTask } from '../../../common/host/globals.ts';
import { startsAsyncWork } from '../../../common/source/calling.ts';
import type { Outline } from '../../../common/source/outline.ts';
import { isList, isThenable, itemAt, orElse } from '../../../common/values/kind.ts';
import type { Results } from '../../guard/results.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import type { Series } from '../loop/series.ts';
import { type Backlog, HostHooks } from './host-hooks.ts';

/**
 * A check of up to this many calls is due once the function has made as many. The larger ones find work that few calls
 * queue.
 */
const CHECK_SIZES = [1, 16, 256, 4_096];
/** The share of the duration that the first check may take, and each later one. */
const [FIRST_SHARE, LATER_SHARE] = [0.05, 0.01];
/**
 * A second check with 4× the calls must find 3× the work. A debounced function leaves one timer however often it is
 * called.
 */
const [MORE_CALLS, MORE_WORK] = [4, 3];
/** The limit on calls whose work can't be waited for. Even at 0.1 s each, their work is soon over. */
const MAX_CALLS = 20;
/** The longest wait for a batch's work: a share of the duration, or a fixed time in the runner. */
const [WAIT_SHARE, RUNNER_WAIT_MS] = [0.125, 500];
/** Browsers make a timer wait this long, whatever was asked for. */
const IDLE_MS = 5;

/** What is known so far of the function. */
export interface Caller {
  text: Outline;
  series: Series;
  results: Results;
}

/** Nothing can count promises without slowing all later ones, so the function's result and text must raise the doubt. */
const mayLeavePromises = ({ text, results: { last } }: Caller): boolean =>
  startsAsyncWork(text) || orElse(() => isList(last) && isThenable(itemAt(last, 0)), false);

export class QueueWatch {
  /** Set once calls are known to leave work behind. If that is microtasks which the run can time, there is no `backlog`. */
  found = false;
  backlog?: Backlog;
  /** Finite once there is a backlog that can't be waited for. */
  callLimit = Number.POSITIVE_INFINITY;
  private checks = 0;
  private hooks?: HostHooks;
  /** What the last check found, while a larger one has yet to confirm it. */
  private suspected?: { calls: number; count: number };

  constructor(private readonly session: Session) {}

  /** If a check is due, the number of calls for it. An ordinary batch would make `count`. */
  checkDue({ calls, sizer, callsPerPass }: Series, count: number): number | undefined {
    const { settings } = this.session;
    if (this.suspected) return MORE_CALLS * this.suspected.calls;
    const size = CHECK_SIZES[this.checks] ?? Number.POSITIVE_INFINITY;
    const allowedMs = (this.checks === 0 ? FIRST_SHARE : LATER_SHARE) * settings.duration;
    const affordable = callsPerPass * sizer.callMs <= allowedMs;
    return !this.found && !settings.calls && calls >= size && affordable ? Math.min(size, count) : undefined;
  }

  /** Puts hooks on the host's queues, just before the calls of a check. */
  startCheck({ series, results }: Caller): void {
    const microtasks = !this.session.mayWait;
    const hookPromises =
      microtasks && results.last === undefined ? this.session.observer?.hookPromises : undefined;
    this.hooks = new HostHooks({ starts: !series.path.awaited, microtasks, hookPromises });
  }

  /** Takes the hooks off, and counts what the `calls` left. There are no `calls` if the batch failed. */
  endCheck(caller: Caller, calls?: number): void {
    let left = this.hooks?.close();
    this.hooks = undefined;
    if (!calls) return;
    if (!this.session.mayWait && mayLeavePromises(caller))
      left ??= { kind: 'promises', count: calls, dueMs: 0 };
    const { suspected } = this;
    this.suspected = left && !suspected ? { calls, count: left.count } : undefined;
    if (!suspected) this.checks++;
    // If only some calls queue work, the smaller check may have met one more of them than its share.
    else if (left && left.count >= MORE_WORK * Math.max(1, suspected.count - 1))
      this.accept(left, caller.series.calls);
  }

  /** Lets the work of the last batch be done. Returns roughly how long that took, beyond idling. */
  *wait(calls: number): Steps<number> {
    const { backlog } = this;
    if (!backlog || !this.canWait) return 0;
    const start = hostNow();
    do yield new Promise<void>((resolve) => void after(backlog.dueMs, resolve)).then(nextTask);
    while (backlog.isBusy?.() && hostNow() - start < this.mostWaitMs);
    // A stream that nothing reads never empties.
    if (backlog.isBusy?.()) this.limit(calls);
    return Math.max(0, hostNow() - start - backlog.dueMs - IDLE_MS);
  }

  private get mostWaitMs(): number {
    return this.session.observer ? RUNNER_WAIT_MS : WAIT_SHARE * this.session.settings.duration;
  }

  private get canWait(): boolean {
    const { session, backlog, callLimit } = this;
    return session.mayWait && !Number.isFinite(callLimit) && (backlog as Backlog).dueMs <= this.mostWaitMs;
  }

  private limit(calls: number): void {
    this.callLimit = Math.max(MAX_CALLS, calls);
  }

  private accept(backlog: Backlog, calls: number): void {
    const { session } = this;
    this.found = true;
    // The runner can always switch to awaiting, since no caller needs its rows at once.
    if (session.observer) session.switchToAsync();
    if (session.mayWait && (backlog.kind === 'promises' || backlog.kind === 'microtasks')) return;
    this.backlog = backlog;
    // The runner's process will have ended before a late timer is due.
    if (!this.canWait && !(session.observer && Number.isFinite(backlog.dueMs))) this.limit(calls);
  }
}
