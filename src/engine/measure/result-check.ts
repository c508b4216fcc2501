// Whether the rivals return the same. Where calls get different arguments, the first calls' digests show on which
// inputs they may not, and more calls on those, which are not for timing, show whether they really don't, and how.
import { digestOf } from '../../common/values/digest.ts';
import type { Findings } from '../findings.ts';
import { disagreements, type NamedResult } from '../guard/agreement.ts';
import { outsideState } from '../guard/outside-state.ts';
import { Results } from '../guard/results.ts';
import type { Steps } from '../session/driver.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import type { SharedState } from './loop/shared.ts';

/** Digests can differ where results don't, by rounding, so this many inputs are tried. */
const MAX_SUSPECTS = 12;
/** Enough to show that a function's own results vary. On one input of many, the first two are made however late. */
const [REPEATS, OWED_REPEATS] = [8, 2];
/** Of a function's duration. */
const MAX_SHARE = 0.25;

type ByRunner = Map<BatchRunner, Results>;

const answersIn = (all: ByRunner): NamedResult[] =>
  [...all].flatMap(([{ subject }, { steady, values }]) =>
    steady ? { name: subject.name, value: values[0] } : [],
  );

/** Whether every first call returned `undefined`. */
export function givesNothing(digests: Map<BatchRunner, number[]>): boolean {
  const nothing = digestOf(undefined);
  return [...digests.values()].flat().every((digest) => digest === nothing);
}

export class ResultCheck {
  readonly found: Map<BatchRunner, Pick<Findings, 'disagreement' | 'outsideState' | 'ownInput'>>;
  /** How much time each may have spent before a call, which leaves room for that call. */
  private readonly limits: Map<BatchRunner, number>;

  constructor(
    private readonly runners: BatchRunner[],
    private readonly shared: SharedState,
    private readonly charge: (runner: BatchRunner) => Steps<void>,
  ) {
    const { calls, duration } = shared.session.settings;
    const allowedMs = calls && shared.supply.compared === 1 ? Number.NEGATIVE_INFINITY : MAX_SHARE * duration;
    const leader = runners.find(({ failure }) => !failure);
    this.found = new Map(
      runners.map((runner) => [runner, { ownInput: !!shared.supply.firstAgain && runner !== leader }]),
    );
    this.limits = new Map(
      runners.map((runner) => [runner, runner.spentMs + allowedMs - runner.series.lastCallMs]),
    );
  }

  /** Where all calls got the same, the timed ones have given the results. */
  onTimedCalls(): void {
    this.judge(new Map(this.runners.flatMap((runner) => (runner.failure ? [] : [[runner, runner.results]]))));
  }

  /** `digests` holds each function's, by the index of the input. */
  *onInputs(digests: Map<BatchRunner, number[]>): Steps<void> {
    let steady = this.runners.filter(({ failure }) => !failure);
    const count = Math.min(...steady.map((runner) => digests.get(runner)?.length ?? 0));
    /** The ways of taking sides that have been shown to be real. */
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
      const all = new Map(steady.map((runner) => [runner, index === 0 ? runner.results : new Results()]));
      yield* this.repeat(all, index);
      for (const [runner, { values }] of all)
        if (values.length === 0 || this.found.get(runner)?.ownInput) all.delete(runner);
      steady = steady.filter((runner) => all.get(runner)?.steady);
      if (this.judge(all, index) && steady.length === sides.length) known.add(String(sides));
    }
  }

  private hasTime(runner: BatchRunner): boolean {
    return runner.spentMs <= (this.limits.get(runner) as number);
  }

  private *repeat(all: ByRunner, index: number): Steps<void> {
    const { supply } = this.shared;
    const owed = supply.compared > 1 ? OWED_REPEATS : 0;
    const calling = new Map(all);
    const [leader] = all.keys();
    const inDoubt = (): boolean =>
      [...all.values()].some(({ varies }) => varies) || disagreements(answersIn(all)).size > 0;
    for (let turn = 0; turn < REPEATS && (turn < owed || inDoubt()); turn++) {
      for (const [runner, results] of calling) {
        if (turn >= owed && !this.hasTime(runner)) continue;
        const timing = yield* supply.firstAgain
          ? runner.callOn(supply.firstAgain())
          : runner.probe(1, undefined, index);
        yield* this.charge(runner);
        const own = this.found.get(runner) ?? {};
        if (timing) {
          if (own.ownInput) results.expectFirst();
          own.ownInput = false;
          results.observe(timing.result, true);
        } else calling.delete(runner);
        // They all get the leader's input. It goes first, and so shows one that is used up, such as a key that it deletes.
        if (supply.firstAgain && runner === leader && (!timing || results.varies)) return;
      }
    }
  }

  /** Returns whether any disagree. */
  private judge(all: ByRunner, index?: number): boolean {
    const input = index === undefined ? undefined : this.shared.supply.describe?.(index);
    const found = disagreements(answersIn(all));
    const seen = [...all].map(([{ text }, results]) => ({ text, results }));
    for (const [runner, results] of all) {
      const own = this.found.get(runner) ?? {};
      const disagreement = found.get(runner.subject.name);
      own.disagreement ??= disagreement && { ...disagreement, input };
      // Results that vary can't disagree, so this must not pass in silence.
      if (index !== undefined && results.alternates)
        own.outsideState ??= outsideState({ text: runner.text, results }, seen);
    }
    return found.size > 0;
  }
}
