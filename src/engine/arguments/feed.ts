// Gets one function's next arguments ready, from the supply and as the guard's plan says.
import { BYTES_PER_OBJECT } from '../../common/values/contents.ts';
import type { Provision } from '../guard/plan.ts';
import type { Steps } from '../session/driver.ts';
import type { Session } from '../session/session.ts';
import type { Supply } from './supply.ts';

/** More lists than this make a GC long enough to freeze the page. */
export const MAX_MADE_CALLS = 10_000;
/** Half of the 64 MB that we promise, since the function may grow each copy. */
const MAX_HELD_BYTES = 32e6;
/** A batch is cut short once making its arguments has taken this long, or this share of the duration. */
const [MAX_MAKING_MS, MAX_MAKING_SHARE] = [10, 0.05];

/** The arguments for a batch of calls. */
export interface ArgumentBatch {
  count: number;
  /** With `perCall`, the calls cycle through these lists. Without it, every call gets the first. */
  lists: unknown[][];
  perCall: boolean;
  /** The `this` for each list. */
  receivers?: unknown[];
}

export class Feed {
  /** The index of the first input that it has not given out. */
  next = 0;
  makingMs = 0;
  private madeCount = 0;
  private copyBytes = 0;

  constructor(
    private readonly session: Session,
    private readonly supply: Supply,
  ) {}

  /** The rough size of the arguments that must be made or copied for one call. */
  get bytes(): number {
    const { made } = this.supply;
    return made || this.copyBytes ? BYTES_PER_OBJECT + Math.max(made?.bytes ?? 0, this.copyBytes) : 0;
  }

  /** How many calls' arguments fit in memory at once. */
  get mostMade(): number {
    const heldBytes = this.supply.made?.maxHeldBytes ?? MAX_HELD_BYTES;
    return Math.max(1, Math.floor(Math.min(heldBytes / this.bytes, MAX_MADE_CALLS)));
  }

  /** What making one call's copy of the user's own arguments took. */
  get copyMs(): number {
    return this.supply.made ? 0 : this.makingMs / (this.madeCount || 1);
  }

  /** Returns arguments for `count` calls, or for fewer if making them takes long. */
  *take(from: number, count: number, provision: Provision): Steps<ArgumentBatch> {
    const { supply } = this;
    const { lists, copierFor } = provision;
    const made = supply.made || copierFor ? yield* this.make(from, count, provision) : undefined;
    const window = <T>(items: T[]): T[] => {
      if (!made && from % items.length === 0) return items;
      const length = made?.length ?? Math.min(count, items.length);
      return Array.from({ length }, (_, i) => items[(from + i) % items.length] as T);
    };
    const weighed = copierFor?.(lists[from % lists.length] as unknown[]);
    this.copyBytes = Math.max(this.copyBytes, weighed?.bytes ?? 0);
    this.next = Math.max(this.next, from + (made?.length ?? count));
    return {
      count: made?.length ?? count,
      lists: made ?? window(lists),
      perCall: supply.varies || !!made,
      receivers: supply.receivers && window(supply.receivers),
    };
  }

  private *make(from: number, count: number, provision: Provision): Steps<unknown[][]> {
    const { session, supply } = this;
    const start = session.budgetNow();
    const deadline = start + Math.min(MAX_MAKING_MS, session.settings.duration * MAX_MAKING_SHARE);
    const lists: unknown[][] = [];
    do {
      const input = supply.input(from + lists.length, provision);
      lists.push(Array.isArray(input) ? input : yield* input);
    } while (lists.length < count && session.budgetNow() < deadline);
    this.makingMs += session.budgetNow() - start;
    this.madeCount += lists.length;
    return lists;
  }
}
