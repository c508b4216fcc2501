// One function's guard: it decides what each call gets, and keeps the caller's objects from a function that changes them.

import { addsOutside } from '../source/effects.ts';
import type { Outline } from '../source/outline.ts';
import { Copier, leastCopy } from './copies/copier.ts';
import { dropsProxy } from './copies/proxies.ts';
import { anyChange, Snapshot, UNCHANGED } from './copies/snapshot.ts';
import { firstCall, type Verdict } from './first-call.ts';
import type { Originals } from './originals.ts';
import { keep, Results } from './results.ts';
import type { Ending, Mutation } from './types.ts';
import { missingCallback } from './wrong-calls.ts';

/** Enough of an input to guess its weight. */
const MAX_WEIGHED_OBJECTS = 40_000;

export class FunctionGuard {
  readonly results = new Results();
  /** Whether each call needs an argument list of its own, and roughly what one weighs. */
  fresh = false;
  argumentBytes = 0;
  mutation?: Mutation;
  /** With `inputs`: the first call's arguments as they were, unless they can't be had again. */
  firstInput?: () => unknown[] | undefined;
  private trial?: ReturnType<typeof firstCall>;
  private trialArgs?: unknown[];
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

  nextArguments(): unknown[] {
    const { originals } = this;
    if (this.trialArgs || !this.fresh) return this.trialArgs ?? originals.args;
    if (this.partial?.snapshot !== originals.snapshot) this.partial = undefined;
    return (this.partial ?? originals.copier).copy().values;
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
    this.trialArgs = this.trial.next().value as unknown[];
  }

  /** Returns whether the first call has to be made again. */
  endCheck(ending: Ending): boolean {
    const step = this.trial?.next(ending);
    if (step && !step.done) this.trialArgs = step.value;
    else if (step) {
      this.trial = this.trialArgs = undefined;
      this.tried = true;
      this.follow(step.value, !ending.awaited);
      // A result for copies gives way to one for the real arguments, since identity may matter.
      if (step.value.onCopies && !this.fresh) this.results.expectFirst();
    } else if (this.watching) this.checkOriginals(ending);
    return !!this.trial;
  }

  sawInput(args: unknown[]): void {
    this.fresh = true;
    const snapshot = new Snapshot(args, MAX_WEIGHED_OBJECTS);
    this.argumentBytes = new Copier(snapshot, undefined, false).bytes;
    this.results.input = keep(args);
    this.firstInput = () => {
      const { shared, copyable } = snapshot.changes();
      return shared ? undefined : copyable.length > 0 ? new Copier(snapshot).copy().values : args;
    };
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
    this.argumentBytes = copier.bytes;
    this.mutation ??= dropsProxy(copier, changed.copyable[0]) ? 'proxy-copied' : 'copied';
    originals.explainStrayChange();
  }
}
