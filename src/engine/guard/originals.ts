import { Copier } from '../../common/copies/copier.ts';
import { anyChange, type Changes, Snapshot } from '../../common/copies/snapshot.ts';
import { isObject } from '../../common/values/kind.ts';
import type { Settings } from '../check/options.ts';

/** Past this many objects, the rest are kept in a form that is lighter but can't be copied. */
const MAX_COPYABLE_OBJECTS = 30_000;

/** The caller's arguments, and the state in which they should be left. */
export class Originals {
  /** Whether there is anything to guard. */
  readonly guarded: boolean;
  /** Whether a change was found that no check could pin on a function. */
  strayChange = false;
  /** Whether an argument was too large to check in whole. */
  partlyChecked = false;
  /** Once a function is known to change them for good, further changes are no news. */
  private spoilt = false;
  private pristine?: Snapshot;
  private wholeCopier?: Copier;

  /** Every list's arguments in a row. Lists may share objects, so they are guarded as one. */
  args: unknown[];

  constructor(
    /** One argument list, or one for each input. */
    public lists: unknown[][],
    readonly settings: Settings,
    private readonly hooked: boolean,
    /** Whether other code may have run between the batches. */
    private readonly othersRan: () => boolean,
  ) {
    this.args = lists.length === 1 ? (lists[0] as unknown[]) : lists.flat();
    this.guarded = this.args.some(isObject);
  }

  /** Cuts a copy of `args` into lists. */
  listsOf(args: unknown[]): unknown[][] {
    let end = 0;
    return this.lists.map(({ length }) => {
      end += length;
      return args.slice(end - length, end);
    });
  }

  get snapshot(): Snapshot {
    this.pristine ??= new Snapshot(this.args, MAX_COPYABLE_OBJECTS, true);
    this.partlyChecked ||= this.pristine.bulk?.complete === false;
    return this.pristine;
  }

  /** Makes copies that share nothing with the originals, however large they are. */
  get copier(): Copier {
    this.wholeCopier ??= new Copier(this.snapshot.bulk ? new Snapshot(this.args) : this.snapshot);
    return this.wholeCopier;
  }

  /** Takes the arguments as they now are for the originals. */
  acceptChanges(): void {
    this.pristine = this.wholeCopier = undefined;
  }

  giveUp(): void {
    this.spoilt = true;
    this.acceptChanges();
  }

  /** Deals with changes since the last check. If only the functions can have made them, they are undone. */
  catchUp(uncheckedCalls: boolean): void {
    if (!this.pristine || !(uncheckedCalls || this.hooked || this.othersRan())) return;
    const changes = this.pristine.changes();
    if (!anyChange(changes)) return;
    const stray = !this.hooked && !this.spoilt;
    this.strayChange ||= stray;
    if (stray && this.settings.copyArgs && !this.othersRan()) this.undo(changes);
    else this.acceptChanges();
    if (changes.shared) this.acceptChanges();
  }

  /** Returns whether the caller's data is as it was. */
  undo(changes: Omit<Changes, 'shared'>): boolean {
    const outcome = this.snapshot.undo(changes);
    if (outcome === 'undone') return true;
    // The objects have become slower or are stuck, so the run goes on with a copy. Hooks know only the real ones.
    if (!this.hooked) {
      this.args = this.copier.copy().values;
      this.lists = this.listsOf(this.args);
    }
    this.acceptChanges();
    return outcome === 'reshaped';
  }

  /** A function has been caught changing the arguments, which accounts for earlier changes too. */
  explainStrayChange(): void {
    this.strayChange = false;
  }
}
