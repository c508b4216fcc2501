// Sums up what was seen of how each function was used.
import { usesLocales } from '../../common/source/calling.ts';
import { discardsLoopWork } from '../../common/source/unused-work.ts';
import { isIterator } from '../../common/values/kind.ts';
import type { Findings, Mutation, Remark } from '../findings.ts';
import type { Guard } from './guard.ts';
import { outsideState, type Seen } from './outside-state.ts';
import type { CallPlan } from './plan.ts';
import { ignoresFunction, looksSpread, missingCallback, needsMore, optionsMisplaced } from './wrong-calls.ts';

/** One function, after its last call. */
interface Observed extends Seen {
  plan: CallPlan;
  isIrreversible: boolean;
  failure?: object;
}

/** `typical` is an argument list like those that calls got, and `oneInput` says that they all got it. */
export function findingsOf(all: Observed[], guard: Guard, typical: unknown[], oneInput: boolean): Findings[] {
  const { settings } = guard.session;
  guard.catchUp(true);
  const texts = all.map(({ text }) => text);
  const working = all.filter(({ failure }) => !failure);
  const misplacedOptions =
    !settings.inputs && optionsMisplaced(texts, typical, settings, working.length < all.length);
  const spread = !misplacedOptions && looksSpread(texts, typical, settings);
  const given = typical.length;
  const allNeedMore = texts.every((text) => needsMore(text, given, settings));
  const ignoredFunction =
    oneInput &&
    given === 1 &&
    typeof typical[0] === 'function' &&
    all.every(({ text, results, failure }) => ignoresFunction(text, results, !!failure, settings));
  return all.map((own) => {
    const { text, results, plan } = own;
    const failed = !!own.failure;
    let mutation = own.isIrreversible ? 'irreversible' : (plan.mutation ?? unseenMutation(own, guard));
    if (mutation === 'restored' && guard.restoresReceiver(plan))
      mutation = own === all[0] ? 'restored-this' : 'rival-restored-this';
    const returnsArgument = guard.isActive && guard.snapshot.states.has(results.reusedList);
    const judged = !mutation && oneInput && !failed && !returnsArgument;
    const callback = missingCallback(text, given, settings);
    const wentWrong = failed || Number.isNaN(results.last);
    const remarks: (Remark | false)[] = [
      misplacedOptions && 'misplacedOptions',
      ignoredFunction && 'functionArgument',
      (callback === 'forwarded' ? !failed && results.last === undefined : !!callback && failed) &&
        'missingCallback',
      given === 0 &&
        !callback &&
        needsMore(text, 0, settings) &&
        (allNeedMore || wentWrong) &&
        'missingArguments',
      guard.partlyChecked && 'partlyChecked',
      results.lazy && 'lazyResult',
      !failed && typeof results.last !== 'function' && discardsLoopWork(text) && 'unusedResult',
    ];
    // The engine loads its locale data on first use, and that is no cache of the result.
    const cached = results.repeats && !typical.includes(results.sameObject ?? {}) && !usesLocales(text);
    return {
      repeats: cached ? (results.sameObject ? 'object' : 'value') : undefined,
      preview: results.preview,
      gotArguments: given > 0,
      returned: results.varies || results.last !== undefined,
      varies: results.varies,
      mutation,
      spreadCount: spread ? given : undefined,
      remarks: remarks.filter((remark) => remark !== false),
      outsideState: judged ? outsideState(own, working, guard.hooked) : undefined,
    };
  });
}

/** A change to the arguments that the guard could not trace to one function. */
function unseenMutation(
  { results }: Observed,
  { isActive, snapshot, lists, sawStrayChange }: Guard,
): Mutation | undefined {
  if (!isActive) return undefined;
  // An iterator can't be inspected. Results that keep coming show that it has not run dry.
  if (
    !results.keepsChanging &&
    [...snapshot.states.keys()].some(isIterator) &&
    snapshot.reachableFrom(lists.flat()).some(({ source }) => isIterator(source))
  )
    return 'used-up';
  return sawStrayChange ? 'unattributed' : undefined;
}
