import { type Clock, probeClock } from '../../common/host/clock.ts';
import { debuggerIsAttached } from '../../common/host/debugger.ts';
import { type Advice, CONSOLE_ADVICE } from '../advice.ts';
import type { Batch } from '../batches.ts';
import type { Settings } from '../check/options.ts';
import { type Driving, drive, type Steps } from './driver.ts';

/** The callbacks by which the command-line runner steers a run in one of its processes. */
export interface Observer {
  /** Called before each batch, off the time budget. Before a function's first call it gets the function's name. */
  beforeBatch(firstCallOf?: string): void;
  /** How much longer to go on once the time is up, given each function's batches. The first of those is not counted. */
  overtimeMs(series: Batch[][], spentMs: number, stepMs: number): number;
  /** When processes take turns, the number of the present turn. */
  readonly turn?: number;
  /** Whether the calls are being profiled, so that none may be made in another way. */
  readonly profiles?: boolean;
  /** Whether the run is awaited even if all its functions are synchronous. */
  readonly waits?: boolean;
  /**
   * Tells of each promise that follows another, until the function returned is called. The hook makes V8 give up a fast
   * path for good, so only the runner's own processes have it.
   */
  hookPromises?(onPromise: () => void): (() => void) | undefined;
}

/** What the comparisons of one public call share: its settings, its clock and its place in the queue. */
export class Session {
  /** Set once the run has yielded to the event loop, so that other code may have run between batches. */
  wentAsync = false;
  /** Set once a synchronous run has switched to awaiting, so that it can time the work that calls queue. */
  switchedToAsync = false;
  /** Whether each measurement gets a digest of its results, to compare with another run's. */
  keepsDigests: boolean;
  private isRerun = false;
  private probed?: Clock;
  private attached?: boolean;
  private probePaid = false;
  private queuedMs = 0;

  constructor(
    readonly caller: string,
    readonly settings: Settings,
    readonly observer?: Observer,
    readonly advice: Advice = CONSOLE_ADVICE,
  ) {
    this.keepsDigests = !!observer;
  }

  /** For a part of this run that has other settings. It inherits the clock and the place in the queue. */
  variant(changes: Partial<Settings>): Session {
    // Probe the clock before the copy is made, since `offBudget` reads it from the original.
    const { clock } = this;
    return Object.assign(Object.create(this), { probed: clock, settings: { ...this.settings, ...changes } });
  }

  /**
   * For a second run of the same functions, whose results are compared with the first's. The caller checks for a
   * debugger.
   */
  rerun(settings: Settings): Session {
    return Object.assign(this.variant(settings), { isRerun: true, keepsDigests: true, attached: false });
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

  /** Checks again at the end of a comparison, since DevTools may have been opened in the meantime. */
  checkForDebugger(): void {
    if (!this.isRerun) this.attached ||= debuggerIsAttached();
  }

  /** Whether the run ends in a promise, whatever its functions do. */
  get mayWait(): boolean {
    return this.wentAsync || this.switchedToAsync || !!this.observer?.waits;
  }

  switchToAsync(): void {
    this.switchedToAsync ||= !this.mayWait;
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

  /** The time at which a new comparison's budget starts. The first comparison's includes the probing of the clock. */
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
