// The guard's way in. It says what the next call gets and what was seen, and knows no clock.

import { changesParameter } from '../../common/source/effects.ts';
import { outlineOf } from '../../common/source/outline.ts';
import { discardsLoopWork } from '../../common/source/unused-work.ts';
import { sameResult } from '../../common/values/equal.ts';
import { isIterator, isObject, kindOf, orElse } from '../../common/values/kind.ts';
import type { Hooked, Subject } from '../check/functions.ts';
import type { Settings } from '../check/options.ts';
import { dissents, groupByAgreement } from './agreement.ts';
import { FunctionGuard } from './function-guard.ts';
import { Originals } from './originals.ts';
import { outsideState } from './outside-state.ts';
import type { Results } from './results.ts';
import type { Findings, Mutation } from './types.ts';
import { looksSpread, missingCallback, needsMore, optionsMisplaced } from './wrong-calls.ts';

/** Guards one comparison. */
export class Guard {
  readonly originals: Originals;
  readonly guards: FunctionGuard[];

  /** `othersRan` says whether other code may have run between the batches. */
  constructor(
    private readonly subjects: Subject[],
    lists: unknown[][],
    private readonly settings: Settings,
    private readonly hooked: Hooked,
    othersRan: () => boolean,
  ) {
    this.originals = new Originals(lists, settings, hooked.setup || hooked.teardown, othersRan);
    this.guards = subjects.map(({ fn }) => new FunctionGuard(this.originals, outlineOf(fn)));
  }

  /** Judges what the functions returned for one input. Those that are left out have no `results`. */
  compare(all: (Results | undefined)[], input?: string): void {
    const nameOf = (results: Results): string => (this.subjects[all.indexOf(results)] as Subject).name;
    const seen = this.guards.flatMap((guard, i) =>
      all[i] ? { guard, text: guard.text, results: all[i] } : [],
    );
    const found = dissents(groupByAgreement(seen.map(({ results }) => results)), nameOf);
    for (const own of seen) {
      const { guard, results } = own;
      const dissent = found.get(results);
      guard.dissent ??= dissent && { ...dissent, input };
      // Results that vary can't dissent, so this must not pass in silence.
      if (results !== guard.results && results.alternates)
        guard.flicker ??= orElse(() => outsideState(own, seen, false), undefined);
    }
  }

  /** Ends the guard's work, and says what was seen of each function. `oneInput` says that all calls got the same. */
  finish(failed: boolean[], typicalArgs: unknown[], oneInput: boolean): Findings[] {
    const { guards, originals, settings } = this;
    originals.catchUp(true);
    const texts = guards.map(({ text }) => text);
    const working = guards.filter((_, i) => !failed[i]);
    const misplacedOptions =
      !settings.inputs && optionsMisplaced(texts, typicalArgs, settings, failed.includes(true));
    const spread = !misplacedOptions && looksSpread(texts, typicalArgs, settings);
    const given = typicalArgs.length;
    const allNeedMore = texts.every((text) => needsMore(text, given, settings));
    const holdsIterator =
      originals.guarded && originals.snapshot.shared.some(({ source }) => isIterator(source));
    return guards.map((guard, i) => {
      const { text, results } = guard;
      const mutation = guard.mutation ?? this.unseenMutation(guard, holdsIterator);
      const returnsArgument = originals.guarded && originals.snapshot.copyable.has(results.reusedList);
      const judged = !mutation && oneInput && !failed[i] && !returnsArgument;
      const callback = missingCallback(text, given, settings);
      const wentWrong = !!failed[i] || Number.isNaN(results.last);
      return {
        preview: results.preview,
        lazy: results.lazy,
        ownInput: !failed[i] && !sameResult(results.input, working[0]?.results.input),
        gotArguments: given > 0,
        returned: results.varies || results.last !== undefined,
        mutation,
        partlyChecked: originals.partlyChecked,
        spreadCount: spread ? given : undefined,
        misplacedOptions,
        missingCallback:
          callback === 'forwarded' ? !failed[i] && results.last === undefined : !!callback && !!failed[i],
        missingArguments:
          given === 0 && !callback && needsMore(text, 0, settings) && (allNeedMore || wentWrong),
        unusedWork: !failed[i] && typeof results.last !== 'function' && discardsLoopWork(text),
        dissent: failed[i] ? undefined : guard.dissent,
        outsideState: judged
          ? orElse(() => outsideState(guard, working, this.hooked.setup), undefined)
          : guard.flicker,
        mayGrow: guard.mayGrow,
      };
    });
  }

  /** A change to the arguments that no check caught this function at. */
  private unseenMutation({ text, results }: FunctionGuard, holdsIterator: boolean): Mutation | undefined {
    const { guarded, lists, strayChange } = this.originals;
    if (!guarded) return undefined;
    // Private state can't be watched, so this goes by the method. An immutable object would return a new one.
    const changesPrivate = (arg: unknown, i: number): boolean =>
      isObject(arg) &&
      changesParameter(text, i) &&
      kindOf(arg) === 'opaque' &&
      (results.varies || results.last === undefined || results.last === arg);
    if (lists.some((args) => args.some(changesPrivate))) return 'uncopyable';
    // An iterator can't be inspected. Results that keep coming show that it has not run dry.
    if (!results.keepsChanging && holdsIterator) return 'used-up';
    return strayChange ? 'unattributed' : undefined;
  }
}
