// Signs that later calls do other work than the first, because of state that was not passed as an argument.
import { isSorted } from '../../common/math.ts';
import {
  handedOver,
  isRandom,
  onlyReads,
  onlyRemoves,
  onlyTestsPattern,
  outsideSort,
  returnsCall,
} from '../../common/source/effects.ts';
import type { Outline } from '../../common/source/outline.ts';
import { sameResult } from '../../common/values/equal.ts';
import { isList, isObject, itemAt, orElse } from '../../common/values/kind.ts';
import type { Hooked } from '../check/options.ts';
import type { OutsideState } from '../findings.ts';
import type { Results } from './results.ts';

const MAX_ITEMS_READ = 200;

export interface Seen {
  text: Outline;
  results: Results;
}

export function outsideState(own: Seen, all: Seen[], hooked?: Hooked): OutsideState | undefined {
  const { ranDryWith: later } = own.results;
  // Changing outside state is what `reset` is for. Only the results can show that it fails to put that back.
  if (hooked?.reset) return later ? { sign: 'runs-dry', later } : undefined;
  return orElse(() => signOf(own, all, !!hooked?.setup), undefined);
}

/** `refilled` says that there is a `setup`. */
function signOf(own: Seen, all: Seen[], refilled: boolean): OutsideState | undefined {
  const { text, results } = own;
  const { ranDryWith, reusedList, varies } = results;
  if (text.effects.some(isRandom)) return undefined;
  const sort = outsideSort(text);
  if (sort && !varies && (reusedList || !returnsCall(text, sort))) return { sign: 'sorts' };
  if (ranDryWith) return { sign: 'runs-dry', later: ranDryWith };
  // An immutable collection's methods return a new one.
  if (onlyRemoves(text) && (refilled || results.saysNothing || results.last === true))
    return { sign: 'drains' };
  const length = varies ? 0 : lengthWorkedInPlace(own, all);
  if (length > 1) return { sign: 'in-place', length };
  if (!results.alternates) return undefined;
  const steadyTwin = all.some(
    (rival) =>
      rival.results.steady && results.values.some((value) => sameResult(value, rival.results.values[0])),
  );
  return steadyTwin || onlyTestsPattern(text) ? { sign: 'alternates' } : undefined;
}

/**
 * A list that comes back from every call is the function's input, or a buffer that it refills. It is the input if a
 * rival makes a new list from all that this one was handed, or if it was the only thing handed over and is in order.
 */
function lengthWorkedInPlace({ text, results }: Seen, all: Seen[]): number {
  const { reusedList, last } = results;
  const [call, otherCall] = text.effects;
  const handed = handedOver(text);
  if (!call || handed.length === 0) return 0;
  const copier = all.find(
    (rival) =>
      isList(rival.results.last) &&
      !rival.results.reusedList &&
      handed.every((chain) => onlyReads(rival.text, chain)),
  );
  // A helper that returns nothing can only work in place.
  if (copier && (reusedList || (last === undefined && !otherCall && returnsCall(text, call))))
    return (copier.results.last as unknown[]).length;
  // One that gets a callback too may only walk the list, as `each` does.
  const callsBack = text.placesOf('=>', 'function').some((at) => at > call.at);
  const sole =
    !otherCall && !callsBack && handed.length === 1 && all.every((rival) => isList(rival.results.last));
  return sole && reusedList && isInOrder(reusedList) ? reusedList.length : 0;
}

/** Records are in order if one of their fields is. */
function isInOrder(list: ArrayLike<unknown>): boolean {
  const items = Array.from({ length: Math.min(list.length, MAX_ITEMS_READ) }, (_, i) => itemAt(list, i));
  const field = (key: string): unknown[] =>
    items.map((item) => Object.getOwnPropertyDescriptor(item, key)?.value);
  const columns = isObject(items[0]) ? Object.keys(items[0]).map(field) : [items];
  const ordinal = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
  return columns.some((values) => values[0] !== values.at(-1) && values.every(ordinal) && isSorted(values));
}
