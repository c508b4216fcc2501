// What a function's text shows of its effects. Only the language's and the DOM's own names count as evidence.
import type { Effect, Outline } from './outline.ts';
import { isOneOf, words } from './tokens.ts';

const ADDERS = words('push unshift add set append appendChild prepend insertBefore addEventListener');
const REMOVERS = words('pop shift splice delete clear remove removeChild replaceChildren');
const BRANCHES = ['if', 'for', 'while', 'switch', 'function', '=>', '&&', '||', '??', '?'];

/** Whether a method of this name changes a collection, by the custom of the language and the DOM. */
export const isChangingMethod = (name?: string): boolean => ADDERS.includes(name) || REMOVERS.includes(name);

export const isRandom = ({ root, key }: Effect): boolean => root === 'Math' && key === 'random';

function callsOutside(text: Outline, methods: (string | undefined)[]): Effect[] {
  return text.effects.filter(
    ({ action, root, key }) => action === 'call' && text.isOutside(root) && methods.includes(key),
  );
}

/** Whether it appends to a list outside on every call, and shows no way of shortening that again. */
export function alwaysAppends(text: Outline): boolean {
  const firstBranch = text.placesOf(...BRANCHES).find((at) => at > text.bodyAt) ?? Number.POSITIVE_INFINITY;
  const resets = (root?: string): boolean =>
    text.effects.some(
      (effect) => effect.root === root && (effect.action !== 'call' || REMOVERS.includes(effect.key)),
    );
  return callsOutside(text, ['push', 'unshift']).some(
    ({ root, start }) => start < firstBranch && !resets(root),
  );
}

/**
 * Whether it does nothing but remove items from an outside collection, as `() => queue.shift()` does. Any other call or
 * write might refill it.
 */
export function onlyRemoves(text: Outline): boolean {
  const removes = ({ action, root, key, at }: Effect): boolean => {
    if (!text.isOutside(root)) return false;
    if (action === 'call')
      return (
        REMOVERS.includes(key) &&
        text.itemsIn(at).length <= (key === 'splice' ? 2 : Number(key !== 'replaceChildren'))
      );
    const [operator, value, next] = text.tokens.slice(at);
    const empty = isOneOf(value, ...(key === 'length' ? ['0'] : ["''", '""', '``'])) && !isOneOf(next, '+');
    return (
      action === 'delete' ||
      (isOneOf(operator, '=') && empty && words('length innerHTML textContent').includes(key))
    );
  };
  return text.whole && text.effects.length > 0 && text.effects.every(removes);
}

/** Whether the function's result is that of this call. */
export function returnsCall(text: Outline, { start, at }: Effect): boolean {
  const rest = text.tokens.slice(text.after(at));
  return isOneOf(text.tokens[start - 1], '=>', 'return') && rest.every((token) => isOneOf(token, ';', '}'));
}

/** Finds `list.sort(…)` on an outside variable, unless earlier code in the function could have refilled the list. */
export function outsideSort(text: Outline): Effect | undefined {
  const [sort] = callsOutside(text, ['sort']);
  if (!sort) return undefined;
  // Tell `list.sort(comparator)` from a library's `_.sort(list)` by the argument.
  const [first, second] = text.itemsIn(sort.at);
  const isOutsideName = (at: number): boolean =>
    text.tokens[at]?.kind === 'name' &&
    text.isOutside(text.tokens[at].text) &&
    isOneOf(text.tokens[text.chainEnd(at)], ')');
  const comparator = !first || text.startsFunction(first) || isOutsideName(first);
  const earlier = ({ action, root, at }: Effect): boolean =>
    action === 'call' ? text.after(at) <= sort.at : at < sort.at && root === sort.root;
  return comparator && !second && !text.effects.some(earlier) ? sort : undefined;
}

/** Whether it does nothing but call `test` or `exec` on an outside regular expression. */
export function onlyTestsPattern(text: Outline): boolean {
  return text.effects.length === 1 && callsOutside(text, ['test', 'exec']).length === 1;
}
