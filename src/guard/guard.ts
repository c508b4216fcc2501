import type { Hooked, Subject } from '../check/functions.ts';
import type { Settings } from '../check/options.ts';
import { isIterator, isObject, kindOf } from '../values/kind.ts';
import { dissents, groupByAgreement, isSteady } from './agreement.ts';
import { FunctionGuard } from './function-guard.ts';
import { Originals } from './originals.ts';
import { mayAccumulate, outsideState } from './outside-state.ts';
import type { Results } from './results.ts';
import { looksSpread, missingCallback, optionsMisplaced } from './slips.ts';
import { Source } from './source.ts';
import type { Findings, Mutation } from './types.ts';

/** Guards one comparison. */
export class Guard {
  private readonly originals: Originals;
  private readonly guards: FunctionGuard[];

  /** `othersRan` says whether other code may have run between the batches. */
  constructor(
    private readonly subjects: Subject[],
    private readonly args: unknown[],
    private readonly settings: Settings,
    private readonly hooked: Hooked,
    othersRan: () => boolean,
  ) {
    this.originals = new Originals(args, settings, hooked.setup || hooked.teardown, othersRan);
    this.guards = subjects.map(({ fn }) => new FunctionGuard(this.originals, new Source(fn)));
  }

  of(index: number): FunctionGuard {
    return this.guards[index] as FunctionGuard;
  }

  /** `setup` may refill the arguments, which is no function's doing. */
  sawSetup(): void {
    this.originals.acceptChanges();
  }

  resultsDiffer(failed: boolean[]): boolean {
    return groupByAgreement(this.resultsOf(failed)).length > 1;
  }

  /** Ends the guard's work, and says what was seen of each function. */
  finish(failed: boolean[], typicalArgs: unknown[], digest?: (result: unknown) => string): Findings[] {
    const { guards, originals, settings } = this;
    originals.catchUp(true);
    const sources = guards.map(({ source }) => source);
    const working = this.resultsOf(failed);
    const nameOf = (results: Results): string =>
      (this.subjects[guards.findIndex((guard) => guard.results === results)] as Subject).name;
    const dissent = dissents(groupByAgreement(working), nameOf);
    const misplacedOptions = optionsMisplaced(sources, this.args, settings, failed.includes(true));
    const spread = !misplacedOptions && looksSpread(sources, typicalArgs, settings);
    const holdsIterator =
      originals.guarded && originals.snapshot.shared.some(({ source }) => isIterator(source));
    return guards.map((guard, i) => {
      const { source, results } = guard;
      const mutation =
        guard.mutation ?? this.hiddenMutation(guard) ?? this.commonMutation(results, holdsIterator);
      const judged = !mutation && !settings.inputs && !failed[i];
      const returnsArgument = originals.guarded && originals.snapshot.copyable.has(results.reusedList);
      return {
        preview: results.preview,
        digest: isSteady(results) ? digest?.(results.values[0]) : undefined,
        lazy: results.lazy,
        mutation,
        partlyChecked: originals.partlyChecked,
        spreadCount: spread ? typicalArgs.length : undefined,
        misplacedOptions,
        missingCallback:
          missingCallback(source, typicalArgs.length, settings) === 'likely' &&
          (!!failed[i] || results.saysNothing),
        dissent: dissent.get(results),
        outsideState: judged
          ? outsideState(source, results, { rivals: working, returnsArgument, refilled: this.hooked.setup })
          : undefined,
        mayAccumulate: mayAccumulate(source),
      };
    });
  }

  /** Private state can't be watched, so this goes by the method's name. An immutable object would return a new one. */
  private hiddenMutation({ source, results }: FunctionGuard): Mutation | undefined {
    const { guarded, args } = this.originals;
    const changes = (arg: unknown, i: number): boolean =>
      isObject(arg) &&
      source.writesTo(i) &&
      kindOf(arg) === 'opaque' &&
      (results.varies || results.last === undefined || results.last === arg);
    return guarded && args.some(changes) ? 'uncopyable' : undefined;
  }

  /** A change that no one function was caught at. */
  private commonMutation(results: Results, holdsIterator: boolean): Mutation | undefined {
    // An iterator can't be inspected. Results that keep coming show that it has not run dry.
    if (holdsIterator && !results.keepsChanging) return 'used-up';
    return this.originals.strayChange ? 'unattributed' : undefined;
  }

  private resultsOf(failed: boolean[]): Results[] {
    return this.guards.filter((_, i) => !failed[i]).map(({ results }) => results);
  }
}
