import { type Clock, probeClock } from '../../common/host/clock.ts';
import { debuggerIsAttached } from '../../common/host/debugger.ts';
import { type Advice, CONSOLE_ADVICE } from '../advice.ts';
import type { Batch } from '../batches.ts';
import type { Settings } from '../check/options.ts';
import { type Driving, drive, type Steps } from './driver.ts';

/** How the runner follows a run. */
export interface Observer {
  /** Its time is no part of the budget. It is told the function's name before a first call. */
  beforeBatch(firstCallOf?: string): void;
  /** How much longer to go on once the time is up, given each function's batches. The first of those is not counted. */
  overtimeMs(series: Batch[][], spentMs: number, stepMs: number): number;
  /** Where processes take turns, the present one. */
  readonly turn?: number;
  /** Whether the calls are being profiled, so that none may be made in another way. */
  readonly profiles?: boolean;
  /** Whether its caller waits for the run, be the functions async or not. */
  readonly waits?: boolean;
  /**
   * Tells of each promise that follows another, until the function returned is called. The hook makes V8 give up a fast
   * path for good, so only the runner's own processes have it.
   */
  hookPromises?(onPromise: () => void): (() => void) | undefined;
}

/** What the comparisons of one public call share: its settings, its clock and its place in the queue. */
export class Session {
  /** Once set, other code may have run between the batches. */
  wentAsync = false;
  /** Set once a run that could not wait has begun to. */
  insists = false;
  private isTwin = false;
  private probed?: Clock;
  private attached?: boolean;
  private probePaid = false;
  private queuedMs = 0;

  constructor(
    readonly caller: string,
    readonly settings: Settings,
    readonly observer?: Observer,
    readonly advice: Advice = CONSOLE_ADVICE,
  ) {}

  /** For a part of this run that has other settings. It inherits the clock and the place in the queue. */
  variant(changes: Partial<Settings>): Session {
    // A clock that is probed now is the one that `offBudget` reads.
    const { clock } = this;
    return Object.assign(Object.create(this), { probed: clock, settings: { ...this.settings, ...changes } });
  }

  /** For a run that is held against another of the same functions. Its caller has looked for a debugger. */
  twin(settings: Settings): Session {
    return Object.assign(this.variant(settings), { isTwin: true, attached: false });
  }

  /** Whether each measurement gets a digest of its results, to compare with another run's. */
  get keepsDigests(): boolean {
    return this.isTwin || !!this.observer;
  }

  /** Probed at first use, so that it happens after the wait in the queue. */
  get clock(): Clock {
    this.probed ??= probeClock(this.caller, this.settings.clock);
    return this.probed;
  }

  /** Whether a debugger has been seen during the run. */
  get debugged(): boolean {
    this.attached ??= debuggerIsAttached();
    return this.attached;
  }

  /** For the end of a comparison: DevTools may have been opened since its start, or the first look may have missed it. */
  checkForDebugger(): void {
    if (!this.isTwin) this.attached ||= debuggerIsAttached();
  }

  /** Whether the run ends in a promise, whatever its functions do. */
  get mayWait(): boolean {
    return this.wentAsync || this.insists || !!this.observer?.waits;
  }

  insistOnWaiting(): void {
    this.insists ||= !this.mayWait;
  }

  /** The clock, less the time spent waiting for other runs. */
  budgetNow(): number {
    return this.clock.now() - this.queuedMs;
  }

  beforeBatch(firstCallOf?: string): void {
    if (!this.observer) return;
    const start = this.clock.now();
    this.observer.beforeBatch(firstCallOf);
    this.queuedMs += this.clock.now() - start;
  }

  /** When a new comparison's budget starts. The first one pays for probing the clock. */
  budgetStart(): number {
    const unpaidMs = this.probePaid ? 0 : this.clock.probeMs;
    this.probePaid = true;
    return this.budgetNow() - unpaidMs;
  }

  /** Waits, at no cost to the budget. */
  readonly offBudget: Driving['offBudget'] = async (wait) => {
    this.wentAsync = true;
    const start = this.probed?.now();
    await wait();
    if (start !== undefined) this.queuedMs += this.clock.now() - start;
  };

  run<T>(steps: Steps<T>, async: boolean): T | Promise<T> {
    return drive(steps, { async, signal: this.settings.signal, offBudget: this.offBudget });
  }
}
