import { Copier } from '../../common/copies/copier.ts';
import { hasChanged, type ObjectState, restore } from '../../common/copies/object-state.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { isObject, orElse } from '../../common/values/kind.ts';
import type { Hooked } from '../check/options.ts';
import type { Session } from '../session/session.ts';

/** Past this many objects, the rest are kept in a form that is lighter but can't be copied. */
const MAX_COPYABLE_OBJECTS = 30_000;

/** The caller's arguments, and the state in which they should be left. */
export class Originals {
  /** Whether there is anything to guard. Arguments that `reset` changes are its own to restore. */
  guarded: boolean;
  /** Whether a change was found that no check could pin on a function. */
  strayChange = false;
  /** Whether an argument was too large to check in whole. */
  partlyChecked = false;
  /** Once a function is known to change them for good, further changes are no news. */
  spoilt = false;
  private pristine?: Snapshot;
  private wholeCopier?: Copier;

  /** Every list's arguments in a row. Lists may share objects, so they are guarded as one. */
  args: unknown[];

  constructor(
    /** One argument list, or one for each input. */
    public lists: unknown[][],
    readonly session: Session,
    readonly hooked: Hooked,
  ) {
    this.args = lists.length === 1 ? (lists[0] as unknown[]) : lists.flat();
    this.guarded = this.args.some(isObject);
  }

  /** Cuts a copy of `args` into lists. */
  listsOf(args: unknown[]): unknown[][] {
    if (args === this.args) return this.lists;
    let end = 0;
    return this.lists.map(({ length }) => {
      end += length;
      return args.slice(end - length, end);
    });
  }

  get isHooked(): boolean {
    return Object.values(this.hooked).includes(true);
  }

  get snapshot(): Snapshot {
    this.pristine ??= new Snapshot(this.args, { limit: MAX_COPYABLE_OBJECTS, watchBulk: true });
    this.partlyChecked ||= this.pristine.bulk?.complete === false;
    return this.pristine;
  }

  /** Makes copies that share nothing with the originals, however large they are. */
  get copier(): Copier {
    this.wholeCopier ??= Copier.of((this.snapshot.bulk ? new Snapshot(this.args) : this.snapshot).copyable);
    return this.wholeCopier;
  }

  /** Takes the arguments as they now are for the originals. */
  acceptChanges(): void {
    this.pristine = this.wholeCopier = undefined;
  }

  /** Deals with changes since the last check. If only the functions can have made them, they are undone. */
  catchUp(uncheckedCalls: boolean): void {
    const hooked = this.isHooked;
    if (!this.pristine || !(uncheckedCalls || hooked || this.session.wentAsync)) return;
    const changes = this.pristine.changes();
    if (changes.length === 0) return;
    const stray = !hooked && !this.spoilt;
    this.strayChange ||= stray;
    if (stray && this.session.settings.copyArgs && !this.session.wentAsync) this.undo(changes);
    else this.acceptChanges();
    if (changes.some(({ shared }) => shared)) this.acceptChanges();
  }

  /** Puts back those that can be. Returns whether they are as they were. */
  undo(changes: ObjectState[]): boolean {
    const states = changes.filter(({ shared }) => !shared);
    const reshaped = states.map((state) => orElse(() => restore(state), false)).includes(true);
    const stuck = states.some((state) => hasChanged(state));
    if (!reshaped && !stuck) return true;
    // The objects have become slower or are stuck, so the run goes on with a copy. Hooks know only the real ones.
    if (!this.isHooked) {
      const copies = this.args.map(this.copier.copy());
      [this.lists, this.args] = [this.listsOf(copies), copies];
    }
    this.acceptChanges();
    return !stuck;
  }
}
