// Notices functions that change their arguments, and keeps the caller's objects from them.
import { isObject } from '../values/kind.ts';
import { Snapshot } from '../values/snapshot.ts';
import type { Steps } from './driver.ts';
import type { Lane } from './lane.ts';
import type { Timing } from './loops.ts';
import type { Session } from './session.ts';
import type { Outcome } from './settle.ts';

export class ArgumentGuard {
  /** Whether there is anything to guard. */
  readonly active: boolean;
  private pristine?: Snapshot;

  constructor(
    private readonly session: Session,
    private readonly args: unknown[],
  ) {
    this.active = !session.settings.inputs && args.some(isObject);
  }

  copy(): unknown[] {
    return this.snapshot().copy();
  }

  /** Takes the arguments as they now are for the originals: `setup` may have refilled them. */
  acceptChanges(): void {
    this.pristine = undefined;
  }

  /** Call before a batch on the originals. The function returned deals with any change since. */
  watch(lane: Lane): (() => void) | undefined {
    if (!this.active || lane.mutation) return undefined;
    // A new snapshot, as the app may have changed the arguments since the last batch, which is its right.
    const before = new Snapshot(this.args);
    return () => {
      if (before.sharedChanged()) lane.mutation = 'uncopyable';
      else if (before.copyableChanged()) {
        // While a call is awaited other code runs too, and its changes must not be undone.
        if (this.session.settings.copyArgs && !lane.awaited) before.restore();
        this.noteMutation(lane);
      }
    };
  }

  /** Whether the arguments changed between the rationed checks. If only the functions can have done it, it is undone. */
  settleUnseenChanges(): boolean {
    const { settings, wentAsync } = this.session;
    if (settings.setup || settings.teardown) return false;
    const changed = !!this.pristine?.changed();
    if (changed && settings.copyArgs && !wentAsync) this.pristine?.restore();
    return changed;
  }

  /** The first call gets a copy, so that a function that changes its arguments never reaches the caller's. */
  *tryOnCopy(lane: Lane, call: (args: unknown[]) => Steps<Outcome<Timing>>): Steps<Outcome<Timing>> {
    const { session } = this;
    const { copyArgs } = session.settings;
    const start = session.budgetNow();
    const original = this.snapshot();
    const args = copyArgs ? original.copy() : this.args;
    const given = copyArgs ? new Snapshot(args) : original;
    const callStart = session.budgetNow();
    let outcome = yield* call(args);
    const callEnd = session.budgetNow();
    if (given.copyableChanged()) this.noteMutation(lane);
    if (original.sharedChanged() || (copyArgs && original.copyableChanged())) {
      lane.mutation = 'uncopyable';
      this.pristine = undefined;
    }
    lane.auditMs = callStart - start + session.budgetNow() - callEnd;
    if (!outcome.ok && !lane.mutation && !lane.awaited && copyArgs) {
      // The copy may be at fault: it is not in the caller's WeakMap, say.
      outcome = yield* call(this.args);
      if (original.changed()) lane.mutation = 'uncopyable';
    }
    if (outcome.ok) lane.results.observe(outcome.value.result);
    lane.results.provisional = !lane.mutation && copyArgs;
    return outcome;
  }

  private noteMutation(lane: Lane): void {
    const { copyArgs } = this.session.settings;
    lane.mutation = copyArgs ? 'copied' : 'not-copied';
    lane.fresh = copyArgs;
    if (copyArgs) lane.argumentBytes = this.snapshot().bytes;
    else this.pristine = undefined;
  }

  private snapshot(): Snapshot {
    this.pristine ??= new Snapshot(this.args);
    return this.pristine;
  }
}
