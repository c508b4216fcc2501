// Checks that the rivals return the same. With several inputs, hashes of the first calls' results pick out the inputs
// on which they may differ. Untimed calls on those inputs then confirm the difference, and find where it is.

import { digestOf } from '../../common/values/digest.ts';
import type { Disagreement, Findings } from '../findings.ts';
import { disagreements } from '../guard/agreement.ts';
import { outsideState } from '../guard/outside-state.ts';
import { protectsArguments } from '../guard/plan.ts';
import { Results } from '../guard/results.ts';
import type { Steps } from '../session/driver.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import type { SharedState } from './loop/shared.ts';
import type { BatchWrapper } from './loop/timing.ts';

/** Hashes can differ through rounding where the results agree, so up to this many inputs are checked. */
const MAX_SUSPECTS = 12;
/** Calls per input, which show whether a function's own results vary. The first two are made even if time is up. */
const [REPEATS, OWED_REPEATS] = [8, 2];
/** The share of a function's duration that the check may take. */
const MAX_SHARE = 0.25;

type ByRunner = Map<BatchRunner, Results>;

export class ResultCheck {
  readonly found: Map<BatchRunner, Pick<Findings, 'disagreement' | 'outsideState' | 'ownInput'>>;
  /** For each function, the time spent after which another call would overrun the check's share. */
  private limits = new Map<BatchRunner, number>();

  constructor(
    private readonly runners: BatchRunner[],
    private readonly shared: SharedState,
    private readonly charge: (runner: BatchRunner) => Steps<void>,
  ) {
    const leader = runners.find(({ failure }) => !failure);
    this.found = new Map(
      runners.map((runner) => [runner, { ownInput: !!shared.supply.firstAgain && runner !== leader }]),
    );
  }

  /** Compares the results of the timed calls. That is enough when they all got the same arguments. */
  onTimedCalls(): void {
    this.judge(new Map(this.runners.flatMap((runner) => (runner.failure ? [] : [[runner, runner.results]]))));
  }

  /**
   * What a function does to its arguments is part of its result. So where some rival changes them, they are compared as
   * the calls leave them. A function that returns its answer and leaves them alone, as `toSorted` does, takes no part.
   */
  *onArguments(): Steps<void> {
    const { session } = this.shared;
    const changes = ({ plan }: BatchRunner): boolean => protectsArguments(plan);
    const rivals = this.runners.filter(
      (runner) =>
        !runner.failure && !runner.isIrreversible && (changes(runner) || runner.results.last === undefined),
    );
    if (rivals.length < 2 || !(typeof session.settings.inputs === 'function' || rivals.some(changes))) return;
    this.startClock();
    const all = new Map(rivals.map((runner) => [runner, new Results()]));
    yield* this.repeat(all, 0, (_, args) => args);
    for (const [runner, disagreement] of this.disagreementsIn(all)) {
      const own = this.found.get(runner) ?? {};
      own.disagreement ??= { ...disagreement, inArguments: true, path: `arguments${disagreement.path}` };
    }
  }

  /** Compares results over several inputs. `digests` holds each function's hashes, by the index of the input. */
  *onInputs(digests: Map<BatchRunner, number[]>): Steps<void> {
    this.startClock();
    let steady = this.runners.filter(({ failure }) => !failure);
    const count = Math.min(...steady.map((runner) => digests.get(runner)?.length ?? 0));
    /** Each way in which the functions split into agreeing groups needs to be confirmed only once. */
    const known = new Set<string>();
    for (
      let index = 0, suspects = 0;
      index < count && steady.length > 1 && suspects < MAX_SUSPECTS;
      index++
    ) {
      const sides = steady
        .map((runner) => digests.get(runner)?.[index])
        .map((one, _, all) => all.indexOf(one));
      if (!sides.some(Boolean) || known.has(String(sides))) continue;
      if (suspects++ > 0 && !steady.every((runner) => this.hasTime(runner))) return;
      const all = new Map(
        steady.map((runner) => [
          runner,
          index === 0 ? runner.results : new Results(!!this.shared.supply.live),
        ]),
      );
      yield* this.repeat(all, index);
      for (const [runner, { values }] of all)
        if (values.length === 0 || this.found.get(runner)?.ownInput) all.delete(runner);
      steady = steady.filter((runner) => all.get(runner)?.steady);
      if (this.judge(all, index) && steady.length === sides.length) known.add(String(sides));
    }
  }

  /** Whether agreeing results say nothing: they hide their content, or a replay's calls all returned `undefined`. */
  tellsNothing(digests: Map<BatchRunner, number[]>): boolean {
    const nothing = digestOf(undefined);
    const returnNothing = [...digests.values()].flat().every((digest) => digest === nothing);
    return (
      (!!this.shared.supply.live && returnNothing) ||
      this.runners.some(({ results }) => results.steady && results.hidesContent)
    );
  }

  private startClock(): void {
    const { session, supply } = this.shared;
    const { calls, duration } = session.settings;
    const allowedMs = calls && supply.compared === 1 ? Number.NEGATIVE_INFINITY : MAX_SHARE * duration;
    this.limits = new Map(
      this.runners.map((runner) => [runner, runner.spentMs + allowedMs - runner.series.lastCallMs]),
    );
  }

  private hasTime(runner: BatchRunner): boolean {
    return runner.spentMs <= (this.limits.get(runner) as number);
  }

  /** Calls each function on one input until it is clear whether they agree, and whether each agrees with itself. */
  private *repeat(
    all: ByRunner,
    index: number,
    outcomeOf = (result: unknown, _args: unknown[]) => result,
  ): Steps<void> {
    const { supply } = this.shared;
    const owed = supply.compared > 1 ? OWED_REPEATS : 0;
    const calling = new Map(all);
    const [leader] = all.keys();
    const inDoubt = (): boolean =>
      [...all.values()].some(({ varies, values }) => varies || values.length === 0) ||
      this.disagreementsIn(all).size > 0;
    for (let turn = 0; turn < REPEATS && (turn < owed || inDoubt()); turn++) {
      for (const [runner, results] of calling) {
        if (turn >= owed && !this.hasTime(runner)) continue;
        const own = this.found.get(runner) ?? {};
        const onResult = (result: unknown, args: unknown[]): void => {
          if (own.ownInput) results.expectFirst();
          own.ownInput = false;
          results.observe(outcomeOf(result, args), true);
        };
        const list = supply.firstAgain?.();
        const through: BatchWrapper | undefined =
          list && ((calls, time) => time({ ...calls, lists: [list] }));
        const timing =
          (list || !supply.firstAgain) && (yield* runner.probe({ from: index, through, onResult }));
        yield* this.charge(runner);
        if (!timing) calling.delete(runner);
        // All the functions get the first one's input. If that one uses it up, as by deleting a key, the rest can't be
        // compared.
        if (supply.firstAgain && runner === leader && (!timing || results.varies)) return;
      }
    }
  }

  private disagreementsIn(all: ByRunner): Map<BatchRunner, Disagreement> {
    const steady = [...all].filter(([, { steady, values }]) => steady && values.length > 0);
    const found = disagreements(
      steady.map(([{ subject }, { values }]) => ({ name: subject.name, value: values[0] })),
      !!this.shared.supply.live,
    );
    return new Map(
      steady.flatMap(([runner]) =>
        found.has(runner.subject.name) ? [[runner, found.get(runner.subject.name) as Disagreement]] : [],
      ),
    );
  }

  /** Records the disagreements, and returns whether there are any. */
  private judge(all: ByRunner, index?: number): boolean {
    const input = index === undefined ? undefined : this.shared.supply.describe?.(index);
    const found = this.disagreementsIn(all);
    const seen = [...all].map(([{ text }, results]) => ({ text, results }));
    for (const [runner, results] of all) {
      const own = this.found.get(runner) ?? {};
      const disagreement = found.get(runner);
      own.disagreement ??= disagreement && { ...disagreement, input };
      // Results that vary are left out of the comparison, so the row needs a note of its own.
      if (index !== undefined && results.alternates)
        own.outsideState ??= outsideState({ text: runner.text, results }, seen);
    }
    return found.size > 0;
  }
}
