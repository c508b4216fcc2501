// Gives one function's calls their arguments from the supply, or copies of them.

import { Copier } from '../../../common/copies/copier.ts';
import { Snapshot } from '../../../common/copies/snapshot.ts';
import type { Supply } from '../../arguments/supply.ts';
import { toArgumentList } from '../../check/args.ts';
import type { FunctionGuard } from '../../guard/function-guard.ts';
import { keep } from '../../guard/results.ts';
import type { Steps } from '../../session/driver.ts';
import { callHook } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import type { Calls } from '../loop/loops.ts';
import type { Lane } from '../schedule/lane.ts';

/** A batch is cut short once making its arguments has taken this long. */
const MAX_PREPARE_MS = 10;
const MAX_PREPARE_SHARE = 0.05;
/** Enough of an input to guess its weight. */
const MAX_WEIGHED_OBJECTS = 40_000;

export class ArgumentMaker {
  /** The index of the next input that is made. */
  nextIndex = 1;
  /** The index of the input that a call failed on. */
  failedOn?: number;
  private first?: { args: unknown[]; snapshot: Snapshot };
  private madeBytes: number;
  private copies = 0;
  private copyingMs = 0;

  constructor(
    private readonly session: Session,
    private readonly supply: Supply,
    private readonly guard: FunctionGuard,
    private readonly lane: Lane,
  ) {
    this.madeBytes = supply.lookAlikes?.bytes ?? 0;
  }

  /** Whether each call gets an argument list of its own. */
  get fresh(): boolean {
    return this.guard.fresh || this.supply.several;
  }

  /** Roughly the weight of what must be made for a call. */
  get bytes(): number {
    return Math.max(this.madeBytes, this.guard.argumentBytes);
  }

  /** What making one call's copy took. */
  get copyMs(): number {
    return this.copyingMs / (this.copies || 1);
  }

  /** With a function as `inputs`: what it made first, as that was, unless it can't be had again. */
  firstAgain(): unknown[] | undefined {
    if (!this.first) return undefined;
    const { shared, copyable } = this.first.snapshot.changes();
    if (shared) return undefined;
    return copyable.length > 0 ? new Copier(this.first.snapshot).copy().values : this.first.args;
  }

  /** The arguments that every function gets for this index. The user's own are the first look-alike. */
  *input(index: number): Steps<unknown[]> {
    const { guard, supply } = this;
    const { made } = supply;
    if (!made) return this.known(index);
    const { caller, settings } = this.session;
    const label = `${caller}: inputs`;
    const args = toArgumentList(label, yield* callHook(label, () => made(index), settings.timeout));
    if (!this.first) {
      guard.results.input = keep(args);
      this.first = { args, snapshot: new Snapshot(args, MAX_WEIGHED_OBJECTS) };
      this.madeBytes = new Copier(this.first.snapshot, undefined, false).bytes;
    }
    return args;
  }

  /** The call with this index, on `args`. */
  one(index: number, args: unknown[]): Calls {
    return this.supply.several ? this.listsFrom(index, [args]) : { count: 1, fresh: false, args };
  }

  *batch(count: number): Steps<Calls> {
    const { session, guard, supply, lane } = this;
    if (!lane.fresh) return { count, fresh: false, args: guard.nextArguments() };
    const from = supply.listed ? lane.callsTimed : this.nextIndex;
    if (supply.listed && !guard.fresh)
      return { ...this.listsFrom(from, this.window(guard.lists, from, count)), count };
    const start = session.budgetNow();
    const deadline = start + Math.min(MAX_PREPARE_MS, session.settings.duration * MAX_PREPARE_SHARE);
    const lists: unknown[][] = [];
    do lists.push(supply.made ? yield* this.input(from + lists.length) : this.known(from + lists.length));
    while (lists.length < count && session.budgetNow() < deadline);
    this.nextIndex += lists.length;
    if (!supply.made && !supply.lookAlikes) {
      this.copies += lists.length;
      this.copyingMs += session.budgetNow() - start;
    }
    lists.length = lane.withinPasses(lists.length);
    return this.listsFrom(from, lists);
  }

  /** An input that needs nothing of the user's to be called. */
  private known(index: number): unknown[] {
    const { guard, supply } = this;
    const { lookAlikes } = supply;
    if (!lookAlikes || index === 0) return guard.nextArguments(index % supply.lists.length);
    if (!guard.fresh) return lookAlikes.make(index);
    return lookAlikes.make(index, lookAlikes.keepsObjects ? guard.nextArguments() : []);
  }

  private listsFrom(from: number, lists: unknown[][]): Calls {
    const { receivers } = this.supply;
    const blame = (place: number): void => {
      this.failedOn = from + place;
    };
    const count = lists.length;
    return {
      count,
      fresh: true,
      args: lists,
      receivers: receivers && this.window(receivers, from, count),
      blame,
    };
  }

  /** What a loop must go round to give `count` of `items`, from the index `from` on. */
  private window<T>(items: T[], from: number, count: number): T[] {
    const start = from % items.length;
    if (start === 0) return items;
    return Array.from(
      { length: Math.min(count, items.length) },
      (_, i) => items[(start + i) % items.length] as T,
    );
  }
}
