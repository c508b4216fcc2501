// Leaves the caller's arguments as they were. It compares them with a snapshot after calls, undoes any change, and
// revises the function's plan so that later calls do not meet changed data.
import { Copier } from '../../common/copies/copier.ts';
import { hasChanged, type ObjectState, restore } from '../../common/copies/object-state.ts';
import { Snapshot } from '../../common/copies/snapshot.ts';
import { isObject, isRecord, kindOf, orElse, tagOf } from '../../common/values/kind.ts';
import { hasTraps } from '../../common/values/proxy.ts';
import type { Hooked } from '../check/options.ts';
import type { Mutation } from '../findings.ts';
import type { Session } from '../session/session.ts';
import { wasEmptied } from './irreversible.ts';
import type { CallPlan, Provision } from './plan.ts';

/** Past this many objects, the rest are kept in a form that is lighter but can't be copied. */
const MAX_COPYABLE_OBJECTS = 30_000;
/** The test is slow in a browser. The outermost objects come first, and all that a Proxy holds is read through it. */
const MAX_TESTED_FOR_PROXY = 500;

/**
 * An app's object often holds the console, the global object, the process or a stream. Those change by themselves, or
 * through our own hooks. A replay watches what is done to them in another way.
 */
const isHostService = (source: object): boolean =>
  kindOf(source) === 'opaque' && (source === globalThis || /^(console|process|Object)$/.test(tagOf(source)));

export class Guard {
  /** Whether there is anything to guard. Arguments that `reset` changes are its own to restore. */
  isActive: boolean;
  /** Whether a change was found that no check could pin on a function. */
  sawStrayChange = false;
  /** Whether an argument was too large to check in whole. */
  partlyChecked = false;
  /** Once a function is known to change the arguments for good, further changes are no news. */
  private expectsChanges = false;
  private taken?: Snapshot;
  private copiers = new WeakMap<CallPlan, Copier>();

  constructor(
    /** One argument list, or one for each input. They may share objects, so they are guarded as one. */
    readonly lists: unknown[][],
    readonly session: Session,
    readonly hooked: Hooked,
    /** The `this` of a replay's calls. It is guarded like an instance: restored, and never copied. */
    private readonly receivers: unknown[] = [],
  ) {
    this.isActive = [...lists, receivers].some((list) => list.some(isObject));
  }

  get hasHooks(): boolean {
    return Object.values(this.hooked).includes(true);
  }

  /** The state in which the arguments should be left. */
  get snapshot(): Snapshot {
    const { receivers, lists } = this;
    this.taken ??= new Snapshot([...lists.flat(), ...receivers], {
      limit: MAX_COPYABLE_OBJECTS,
      watchBulk: true,
      admits: (source) =>
        receivers.length === 0 || !isHostService(source) || lists.some((list) => list.includes(source)),
    });
    this.partlyChecked ||= this.taken.bulk?.complete === false;
    return this.taken;
  }

  /** Takes the arguments as they now are for that state. */
  acceptChanges(): void {
    this.taken = undefined;
    this.copiers = new WeakMap();
  }

  /**
   * The objects that may be replaced by copies. The engine would hold the copy of an instance or a Proxy in another way
   * than the original, so those stay, with all that they hold. So does a huge argument.
   */
  plainData(): Set<ObjectState> {
    const { snapshot } = this;
    const all = snapshot.bulk ? [] : [...snapshot.copyable.values()];
    const isSpecial = ({ kind, source }: ObjectState, i: number): boolean =>
      (i < MAX_TESTED_FOR_PROXY && hasTraps(source)) ||
      (kind === 'object' && !isRecord(source)) ||
      this.receivers.includes(source);
    const special = snapshot.withContents(all.filter(isSpecial));
    return new Set(all.filter((state) => !special.has(state)));
  }

  /** Whether the plan restores a receiver, or something that one holds. */
  restoresReceiver({ restored }: CallPlan): boolean {
    return this.snapshot.reachableFrom(this.receivers).some(({ source }) => restored.has(source));
  }

  provide(plan: CallPlan): Provision {
    const { lists, copiers } = this;
    if (plan.copied.size === 0) return { lists };
    if (!copiers.has(plan)) {
      const known = [...plan.copied].flatMap((source) => this.snapshot.copyable.get(source) ?? []);
      // A setup may have put other objects in the place of those that were seen to change.
      copiers.set(
        plan,
        Copier.of(known.length < plan.copied.size ? this.plainData() : this.snapshot.withHolders(known)),
      );
    }
    const copier = copiers.get(plan) as Copier;
    return { lists, copierFor: (list) => (lists.length > 1 ? copier.narrowedTo(list) : copier) };
  }

  /** Deals with changes since the last check. If only the functions can have made them, they are undone. */
  catchUp(madeUncheckedCalls: boolean): void {
    const { hasHooks, session } = this;
    const changes = (madeUncheckedCalls || hasHooks || session.wentAsync) && this.taken?.changes();
    if (!changes || changes.length === 0) return;
    this.sawStrayChange ||= !hasHooks && !this.expectsChanges;
    const mayUndo = !hasHooks && session.settings.copyArgs && !session.wentAsync;
    if (!mayUndo || changes.map(undo).includes('stuck')) this.acceptChanges();
  }

  /** Undoes what the last call did to the objects that the plan restores. */
  restoreFor({ restored }: CallPlan): void {
    const { snapshot } = this;
    const states = [...restored].flatMap((source) => snapshot.states.get(source) ?? []);
    // The bulk of a huge argument can only be checked as a whole.
    (states.length < restored.size ? snapshot.changes() : states).forEach(undo);
  }

  /** Makes sure that the snapshot is up to date, so that `check` finds only what the next calls do. */
  startCheck(): void {
    this.catchUp(true);
    this.taken = this.snapshot;
  }

  /** Checks the calls since `startCheck`, and returns the plan for the next. Other code may have run if they were `awaited`. */
  check(plan: CallPlan, awaited?: boolean): CallPlan {
    const changes = this.snapshot.changes();
    const own = changes.filter(({ source }) => !awaited || plan.restored.has(source));
    const revised = this.revise(plan, own);
    return own.length < changes.length ? this.leave(revised, 'unattributed') : revised;
  }

  /** Undoes a function's `changes`, and adds those objects to its plan. */
  revise(plan: CallPlan, changes: ObjectState[], mayCopy = true): CallPlan {
    if (changes.length === 0) return plan;
    if (!this.session.settings.copyArgs) return this.leave(plan, 'not-copied');
    const isNews = changes.some(({ source }) => !plan.restored.has(source));
    const plain = isNews && mayCopy ? this.plainData() : new Set();
    const [copied, restored] = [new Set(plan.copied), new Set(plan.restored)];
    let left: Mutation | undefined;
    for (const state of changes) {
      const { source, kind, ofHost } = state;
      const outcome = undo(state);
      // An original that changes though it was copied is reached in another way, such as through a closure.
      const getsCopied = plain.has(state) && !plan.copied.has(source);
      if (getsCopied) copied.add(source);
      else if (!ofHost) restored.add(source);
      if (kind === 'node' && !wasEmptied(state)) left ??= 'overwrites';
      else if (outcome === 'stuck' || (outcome === 'reshaped' && !getsCopied)) left = 'irreversible';
    }
    // This function accounts for earlier changes too.
    this.sawStrayChange = false;
    const isProtected = !plan.mutation || plan.mutation === 'copied';
    const mutation = isProtected ? (restored.size > 0 ? 'restored' : 'copied') : plan.mutation;
    const revised: CallPlan = isNews ? { copied, restored, mutation } : plan;
    return left ? this.leave(revised, left) : revised;
  }

  /** Gives up on changes that can't or must not be undone. */
  leave(plan: CallPlan, mutation: Mutation): CallPlan {
    const isKnown = plan.mutation === 'irreversible' || (mutation === 'unattributed' && this.expectsChanges);
    this.expectsChanges = true;
    this.acceptChanges();
    return isKnown ? plan : { ...plan, mutation: this.session.settings.copyArgs ? mutation : 'not-copied' };
  }
}

/** An object is `reshaped` if keys had to be removed or put back, which leaves it slower than it was. */
export function undo(state: ObjectState): 'undone' | 'reshaped' | 'stuck' {
  if (!hasChanged(state)) return 'undone';
  const reshaped = !state.ofHost && orElse(() => restore(state), false);
  return hasChanged(state) ? 'stuck' : reshaped ? 'reshaped' : 'undone';
}
