// Signs that later calls do other work than the first, because of state that was not passed as an argument.
import { isSorted } from '../../common/math.ts';
import {
  isRandom,
  onlyRemoves,
  onlyTestsPattern,
  outsideSort,
  returnsCall,
} from '../../common/source/effects.ts';
import type { Outline } from '../../common/source/outline.ts';
import { sameResult } from '../../common/values/equal.ts';
import { isObject, itemAt, orElse } from '../../common/values/kind.ts';
import type { Hooked } from '../check/options.ts';
import type { OutsideState } from '../findings.ts';
import type { Results } from './results.ts';

const MAX_ITEMS_READ = 200;

/** What was seen of one function. */
export interface Seen {
  text: Outline;
  results: Results;
}

export function outsideState(
  { text, results }: Seen,
  all: Seen[],
  hooked?: Hooked,
): OutsideState | undefined {
  const { ranDryWith: later, reusedList, varies } = results;
  // With `reset`, changing outside state is expected. Only results that run dry show that `reset` fails to restore it.
  if (hooked?.reset) return later ? { sign: 'runs-dry', later } : undefined;
  if (text.effects.some(isRandom)) return undefined;
  const sort = outsideSort(text);
  // A library's `sort` may return a new list.
  if (sort && !varies && (reusedList || !returnsCall(text, sort))) return { sign: 'sorts' };
  if (later) return { sign: 'runs-dry', later };
  // An immutable collection's methods return a new one.
  if (onlyRemoves(text) && (hooked?.setup || results.saysNothing || results.last === true))
    return { sign: 'drains' };
  if (reusedList && !varies && makesOneCall(text) && orElse(() => isInOrder(reusedList), false))
    return { sign: 'in-place', length: reusedList.length };
  const hasSteadyTwin = (): boolean =>
    all.some(
      ({ results: other }) =>
        other.steady && results.values.some((value) => sameResult(value, other.values[0])),
    );
  return results.alternates && (onlyTestsPattern(text) || hasSteadyTwin())
    ? { sign: 'alternates' }
    : undefined;
}

/** Whether it is bound, or only hands one outside thing to a helper. Anything more could be refilling the list that it returns. */
function makesOneCall(text: Outline): boolean {
  const [call, other] = text.effects;
  const [first, second] = call ? text.itemsIn(call.at) : [];
  const isOutside = !first || text.isOutside(text.tokens[first]?.text);
  return text.native || (call?.action === 'call' && !other && !second && isOutside);
}

/** Whether the list is sorted. A list of records counts as sorted if any one field is. */
function isInOrder(list: ArrayLike<unknown>): boolean {
  const items = Array.from({ length: Math.min(list.length, MAX_ITEMS_READ) }, (_, i) => itemAt(list, i));
  const field = (key: string): unknown[] =>
    items.map((item) => Object.getOwnPropertyDescriptor(item, key)?.value);
  const columns = isObject(items[0]) ? Object.keys(items[0]).map(field) : [items];
  const ordinal = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
  return columns.some((values) => values[0] !== values.at(-1) && values.every(ordinal) && isSorted(values));
}
