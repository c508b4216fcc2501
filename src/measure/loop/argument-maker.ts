// Gives one function's calls their arguments: the user's own, copies of them, or what `inputs` makes.
import { toArgumentList } from '../../check/args.ts';
import type { FunctionGuard } from '../../guard/function-guard.ts';
import type { Steps } from '../driver.ts';
import type { Session } from '../session.ts';
import type { Calls } from './loops.ts';
import { callHook } from './outcome.ts';

/** A batch is cut short once making its arguments has taken this long. */
const MAX_PREPARE_MS = 10;
const MAX_PREPARE_SHARE = 0.05;

export class ArgumentMaker {
  /** The first call's input is made apart. */
  private nextIndex = 1;
  private copies = 0;
  private copyingMs = 0;

  constructor(
    private readonly session: Session,
    private readonly guard: FunctionGuard,
  ) {}

  /** What making one call's copy took. */
  get copyMs(): number {
    return this.copyingMs / (this.copies || 1);
  }

  *input(index: number): Steps<unknown[]> {
    const { caller, settings } = this.session;
    const label = `${caller}: inputs`;
    return toArgumentList(label, yield* callHook(label, () => settings.inputs?.(index), settings.timeout));
  }

  *batch(count: number, fresh: boolean): Steps<Calls> {
    const { session, guard } = this;
    const { inputs, duration } = session.settings;
    if (!fresh) return { count, fresh, args: guard.nextArguments() };
    const start = session.budgetNow();
    const deadline = start + Math.min(MAX_PREPARE_MS, duration * MAX_PREPARE_SHARE);
    const args: unknown[][] = [];
    do args.push(inputs ? yield* this.input(this.nextIndex++) : guard.nextArguments());
    while (args.length < count && session.budgetNow() < deadline);
    if (!inputs) {
      this.copies += args.length;
      this.copyingMs += session.budgetNow() - start;
    }
    return { count: args.length, fresh, args };
  }
}
