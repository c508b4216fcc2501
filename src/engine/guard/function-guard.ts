// One function's guard: it decides what each call gets, and keeps the caller's objects from a function that changes them.

import { type Copier, leastCopy } from '../../common/copies/copier.ts';
import { anyChange, UNCHANGED } from '../../common/copies/snapshot.ts';
import { addsOutside } from '../../common/source/effects.ts';
import type { Outline } from '../../common/source/outline.ts';
import { firstCall, type Verdict } from './first-call.ts';
import type { Originals } from './originals.ts';
import { dropsProxy } from './proxies.ts';
import { Results } from './results.ts';
import type { Dissent, Ending, Mutation, OutsideState } from './types.ts';
import { missingCallback } from './wrong-calls.ts';

export class FunctionGuard {
  readonly results = new Results();
  /** Whether each call needs a copy of its own, and roughly what one weighs. */
  fresh = false;
  argumentBytes = 0;
  mutation?: Mutation;
  /** How its result differs from most rivals'. */
  dissent?: Dissent;
  /** Set if its results for one of several inputs go back and forth. */
  flicker?: OutsideState;
  private trial?: ReturnType<typeof firstCall>;
  private trialLists?: unknown[][];
  private tried = false;
  private readonly adds: boolean;
  /** Copies only what the function was seen to change. What it shares must then be checked after every batch. */
  private partial?: Copier;

  constructor(
    private readonly originals: Originals,
    readonly text: Outline,
  ) {
    this.adds = addsOutside(text);
  }

  /** Whether the next batch must be checked, whatever that costs. */
  get needsCheck(): boolean {
    return !!this.partial;
  }

  /** Whether the first calls have to be made again. */
  get onTrial(): boolean {
    return !!this.trial;
  }

  /** The lists for a function that only reads. */
  get lists(): unknown[][] {
    return this.originals.lists;
  }

  /** Whether something outside may grow with every call. */
  get mayGrow(): boolean {
    return this.results.grew || this.adds;
  }

  private get watching(): boolean {
    return this.originals.guarded && (!this.mutation || this.needsCheck);
  }

  refusal(argumentCount: number): Error | undefined {
    if (missingCallback(this.text, argumentCount, this.originals.settings) !== 'later') return undefined;
    return new TypeError(
      `It takes a callback (${this.text.parameters.at(-1)}) and would get none, so it was not run. Pass {callback: true} as the third argument.`,
    );
  }

  /** What the next call on one of the lists gets. */
  nextArguments(index = 0): unknown[] {
    const { originals } = this;
    const list = (this.trialLists ?? originals.lists)[index] as unknown[];
    if (this.trialLists || !this.fresh) return list;
    if (this.partial?.snapshot !== originals.snapshot) this.partial = undefined;
    const whole = this.partial ?? originals.copier;
    const copier = originals.lists.length > 1 ? whole.narrowedTo(list) : whole;
    this.argumentBytes = Math.max(this.argumentBytes, copier.bytes);
    return copier.copy().values;
  }

  /** Checks take time, so the caller chooses which calls to check. The first call must be. */
  beginCheck(): void {
    const { originals } = this;
    if (!this.watching || this.trial) return;
    originals.catchUp(this.tried);
    // Read now, as it is too late after the calls.
    void originals.snapshot;
    if (this.tried) return;
    this.trial = firstCall(originals, this.text);
    this.trialLists = originals.listsOf(this.trial.next().value as unknown[]);
  }

  endCheck(ending: Ending): void {
    const step = this.trial?.next(ending);
    if (step && !step.done) this.trialLists = this.originals.listsOf(step.value);
    else if (step) {
      this.trial = this.trialLists = undefined;
      this.tried = true;
      this.follow(step.value, !ending.awaited);
      // A result for copies gives way to one for the real arguments, since identity may matter.
      if (step.value.onCopies && !this.fresh) this.results.expectFirst();
    } else if (this.watching) this.checkOriginals(ending);
  }

  private checkOriginals({ awaited }: Ending): void {
    const { originals } = this;
    const changes = originals.snapshot.changes();
    if (!anyChange(changes)) return;
    const { copyArgs } = originals.settings;
    let left: Verdict['left'] = changes.shared ? 'uncopyable' : copyArgs ? undefined : 'not-copied';
    // While a call is awaited other code runs too, and its changes must not be undone.
    if (copyArgs && awaited) left ??= 'unattributed';
    else if (copyArgs && !originals.undo(changes)) left = 'unprotected';
    this.follow({ changed: copyArgs ? changes : UNCHANGED, left, onCopies: false }, false);
  }

  private follow({ changed, left }: Verdict, mayShare: boolean): void {
    const { originals } = this;
    this.partial = undefined;
    if (left === 'unattributed') originals.acceptChanges();
    else if (left && left !== 'unprotected') originals.giveUp();
    this.mutation = left;
    if (changed.copyable.length === 0 && !changed.bulk) return;
    const { snapshot } = originals;
    // The parts are those of an older snapshot if the run has moved on to a copy.
    const current = changed.copyable.every((part) => snapshot.copyable.get(part.source) === part);
    const least =
      mayShare &&
      current &&
      !left &&
      !changed.bulk &&
      !snapshot.bulk?.linksBack &&
      leastCopy(snapshot, changed.copyable);
    if (least && !least.whole) this.partial = least;
    const copier = this.partial ?? originals.copier;
    this.fresh = true;
    this.argumentBytes = copier.bytes / originals.lists.length;
    this.mutation ??= dropsProxy(copier, changed.copyable[0]) ? 'proxy-copied' : 'copied';
    originals.explainStrayChange();
  }
}
