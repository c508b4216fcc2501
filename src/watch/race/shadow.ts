// The race in which each call runs every function. The app gets the original's outcome, and the rivals' are compared with it.
//
// A rival gets the app's own objects, since copies would miss a cache that goes by identity. Whatever it changes is undone
// before anything else runs. Some changes can't be undone, such as freezing, so it is first tried on copies. An async
// rival always gets copies, as it goes on while the app runs.
import type { Clock } from '../../common/host/clock.ts';
import { startsAsyncWork } from '../../common/source/calling.ts';
import { outlineOf } from '../../common/source/outline.ts';
import { type Callable, isObject, isThenable, orElse, sourceOf } from '../../common/values/kind.ts';
import type { RaceRecord } from '../../types/live.ts';
import { setsTimer } from '../host-effects.ts';
import { isolated } from '../internal-work.ts';
import { isAsyncFunction } from '../stopwatch.ts';
import type { Competitor, LiveCall } from './competitor.ts';
import { type CallOutcome, OutcomeCheck } from './outcome-check.ts';
import { Protection, type Unprotectable } from './protection.ts';
import { Race } from './race.ts';

/** If more of the calls' time than this was spent waiting, each function was timed with some of the others' work. */
const MAX_WAITING_SHARE = 0.1;
const RIVAL_CHANGES = 'It changed its arguments or this, so it was taken out. The app did not see the change';
const ORIGINAL_CHANGES =
  'The original changes its arguments, and shadow is for functions with no effects. Race without it';

interface ShadowRun extends CallOutcome {
  ms: number;
  /** When the function returned, and how long that had taken. */
  returnedAt: number;
  syncMs: number;
}

/** A function can't get at its `this` without one of these words. A native one's text is not known. */
const mayUseThis = (fn: Callable): boolean => /\b(this|super|eval)\b|\[native code]/.test(sourceOf(fn));

export class ShadowRace extends Race {
  private readonly check?: OutcomeCheck;
  private readonly rivalsUseThis: boolean;
  /** For each rival that has been tried on copies, whether its work goes on after it has returned. */
  private readonly isAsync = new Map<Competitor, boolean>();
  private readonly unprotected: NonNullable<RaceRecord['unprotected']> = { calls: 0, obstacle: '' };
  /** Receivers that could not be protected, and that no rival uses. */
  private readonly skippedReceivers = new WeakSet<object>();
  private protection?: Protection;
  private timedOnCopies = false;
  private waitedMs = 0;
  private totalMs = 0;

  constructor(competitors: Competitor[], clock: Clock, checkResults: boolean) {
    super(competitors, clock);
    this.rivalsUseThis = competitors.some(({ rival }) => rival && mayUseThis(rival));
    if (checkResults) this.check = new OutcomeCheck();
  }

  run(call: LiveCall): unknown {
    const order = this.orderOf(({ firstError }) => !firstError);
    if (order.length > 1 && !isolated(() => this.protect(call))) {
      this.unprotected.calls++;
      return this.stopwatch.time(call.fn, call.call, call.awaited, call.onEnd);
    }
    const runs = new Map<Competitor, ShadowRun>();
    let original: CallOutcome | undefined;
    /** Calls that have not ended, and this method. */
    let open = 1;
    let lastReturnAt = 0;
    const close = (): void => {
      if (--open === 0) isolated(() => this.judge(runs, call));
    };
    this.calls++;
    for (const competitor of order) {
      const given = competitor.rival ? isolated(() => this.callFor(competitor, call)) : call;
      if (!given) continue;
      const run: ShadowRun = { ms: 0, returnedAt: 0, syncMs: 0, failed: false, value: undefined };
      runs.set(competitor, run);
      const wasOpen = open++;
      const onEnd = (ms: number, failed: boolean, value: unknown): void => {
        // A promise could not settle while the later functions ran.
        const othersMs = run.returnedAt && lastReturnAt - run.returnedAt;
        Object.assign(run, { ms: Math.max(run.syncMs, ms - othersMs), failed, value });
        if (run.returnedAt) this.waitedMs += run.ms - run.syncMs;
        close();
      };
      const { rival } = competitor;
      const start = this.clock.now();
      let outcome: CallOutcome;
      try {
        const value = this.stopwatch.time(
          rival ?? call.fn,
          () => competitor.call(given),
          call.awaited || !!rival,
          onEnd,
        );
        outcome = { failed: false, value };
      } catch (error) {
        outcome = { failed: true, value: error };
        run.value = error;
      }
      run.returnedAt = this.clock.now();
      run.syncMs = run.returnedAt - start;
      if (!rival) original = outcome;
      else if (open > wasOpen) this.isAsync.set(competitor, true);
      if (order.length > 1) isolated(() => this.checkChanges(competitor, call));
      lastReturnAt = this.clock.now();
    }
    close();
    if (original?.failed) throw original.value;
    return original?.value;
  }

  record(): RaceRecord {
    return {
      ...this.timing(),
      racers: this.competitors.map(({ racer, firstError }) => ({ ...racer, error: firstError })),
      shadow: true,
      sideBySide: this.timedOnCopies || this.waitedMs > MAX_WAITING_SHARE * this.totalMs,
      unchecked: !!this.check && !this.check.isConclusive,
      unprotected: this.unprotected,
    };
  }

  /** Returns whether the call could be protected. Its receiver is included where it can be, as a rival may know it by name. */
  private protect({ receiver, args }: LiveCall): boolean {
    const { protection: last, skippedReceivers } = this;
    const withReceiver = isObject(receiver) && !skippedReceivers.has(receiver);
    let found: Protection | Unprotectable = Protection.of(withReceiver ? [...args, receiver] : args, last);
    if (typeof found === 'string' && withReceiver && !this.rivalsUseThis) {
      found = Protection.of(args, last);
      if (typeof found !== 'string') skippedReceivers.add(receiver);
    }
    // A snapshot does not read functions, and so would miss a class's static state.
    if (typeof receiver === 'function' && this.rivalsUseThis) found = 'a class';
    if (typeof found === 'string') this.unprotected.obstacle ||= found;
    this.protection = typeof found === 'string' ? undefined : found;
    return !!this.protection;
  }

  /** The call as a rival gets it, or nothing if it must sit out. */
  private callFor(competitor: Competitor, call: LiveCall): LiveCall | undefined {
    const { protection, isAsync } = this;
    if (!protection || competitor.firstError) return undefined;
    const rival = competitor.rival as Callable;
    const receiver = this.rivalsUseThis ? call.receiver : undefined;
    if (![receiver, ...call.args].some(isObject)) return call;
    const onCopies = (): LiveCall => {
      const [copy, ...args] = protection.copy([receiver, ...call.args]);
      return { ...call, receiver: copy, args };
    };
    if (!isAsync.has(competitor))
      isAsync.set(competitor, isAsyncFunction(rival) || this.tryOut(competitor, onCopies(), call));
    if (competitor.firstError) return undefined;
    this.timedOnCopies ||= !!isAsync.get(competitor);
    return isAsync.get(competitor) ? onCopies() : call;
  }

  /** Makes an untimed call on copies, and returns whether its work may go on after it has returned. */
  private tryOut(competitor: Competitor, onCopies: LiveCall, call: LiveCall): boolean {
    const copies = Protection.of([onCopies.receiver, ...onCopies.args]);
    let result: unknown;
    const leftTimer = setsTimer(() => {
      // A copy is not in the app's WeakMap, say, so an error here may not be the rival's fault.
      result = orElse(() => competitor.call(onCopies), undefined);
    });
    if (result instanceof Promise) result.catch(() => {});
    if (this.protection?.undo() || typeof copies === 'string' || copies.changes().length > 0)
      competitor.retire(RIVAL_CHANGES, call.args);
    return leftTimer || isThenable(result) || startsAsyncWork(outlineOf(competitor.rival as Callable));
  }

  /** Undoes what a rival has changed. What the original has changed must stay. */
  private checkChanges(competitor: Competitor, call: LiveCall): void {
    const { protection } = this;
    if (competitor.rival) {
      if (protection?.undo()) competitor.retire(RIVAL_CHANGES, call.args);
      return;
    }
    const changes = protection?.changes() ?? [];
    if (changes.length === 0) return;
    if (protection?.reaches(call.args, changes))
      for (const other of this.competitors) other.retire(ORIGINAL_CHANGES, call.args);
    else this.protect(call);
  }

  private judge(runs: Map<Competitor, ShadowRun>, call: LiveCall): void {
    const [first] = this.competitors as [Competitor];
    const original = runs.get(first) as ShadowRun;
    const times = new Map<Competitor, number>();
    for (const [competitor, run] of runs) {
      competitor.count(run.ms);
      this.totalMs += run.ms;
      if (run.failed && !original.failed) competitor.threw(run.value, call.args);
      else if (!competitor.firstError) times.set(competitor, run.ms);
      if (times.has(competitor)) this.check?.compare(first.racer, original, competitor.racer, run, call.args);
    }
    if (!original.failed) this.addBlock(times);
    call.onEnd(original.ms, original.failed, original.value);
  }
}
