// What a function's text shows of its effects. Only the language's and the DOM's own names count as evidence.
import type { Effect, Outline } from './outline.ts';
import { isOneOf, words } from './tokens.ts';

const ADDERS = words('push unshift add set append appendChild prepend insertBefore addEventListener');
const REMOVERS = words('pop shift splice delete clear remove removeChild replaceChildren');

/** Whether a method of this name changes a collection, by the custom of the language and the DOM. */
export const isChangingMethod = (name?: string): boolean => ADDERS.includes(name) || REMOVERS.includes(name);

export const isRandom = ({ root, key }: Effect): boolean => root === 'Math' && key === 'random';

function callsOutside(text: Outline, methods: (string | undefined)[]): Effect[] {
  return text.effects.filter(
    ({ action, root, key }) => action === 'call' && text.isOutside(root) && methods.includes(key),
  );
}

/** Whether the effect's target is or lies in a `#private` field. */
export const isPrivate = (text: Outline, { start, at }: Effect): boolean =>
  text.between(start, at).includes('#');

/** 1 for an effect that adds, as `+=` and `push` do, -1 for one that takes away, and 0 for an assignment. */
function directionOf(text: Outline, { action, key = '', start, at }: Effect): number | undefined {
  if (action === 'call')
    return /^(push|unshift)$/.test(key) ? 1 : /^(pop|shift|splice)$/.test(key) ? -1 : undefined;
  const operator = isOneOf(text.tokens[start - 1], '++', '--') ? text.tokens[start - 1] : text.tokens[at];
  if (action === 'delete' || isOneOf(operator, '=', '??=', '||=')) return 0;
  return isOneOf(operator, '-=', '--') ? -1 : 1;
}

/**
 * The target of a change that no snapshot of the arguments or of `this` would show, if the text has one. That is a private
 * field, web storage, or an outside variable that builds up, as in `balance -= n`. A cache or a count of calls does not.
 */
export function hiddenChangeIn(text: Outline, seesThis: boolean): string | undefined {
  const isHidden = (effect: Effect): boolean => {
    const { action, root, key, at } = effect;
    if (isPrivate(text, effect))
      return action === 'call' ? isChangingMethod(key) : !isOneOf(text.tokens[at], '??=', '||=');
    if ((root === 'this' && seesThis) || !text.isOutside(root)) return false;
    if (
      action !== 'call' &&
      /^(localStorage|sessionStorage|cookie)$/.test(root === 'document' ? `${key}` : `${root}`)
    )
      return true;
    const direction = directionOf(text, effect);
    const isCount = isOneOf(text.tokens[at], '++') || isOneOf(text.tokens[effect.start - 1], '++');
    const undoes = (other: Effect): boolean =>
      other.root === root &&
      (!other.key || other.key === key || other.key === 'length' || other.action === 'call') &&
      (directionOf(text, other) ?? direction) !== direction;
    return !!direction && !isCount && !text.effects.some(undoes);
  };
  const found = text.effects.find(isHidden);
  return found && text.between(found.start, found.at - (found.action === 'call' ? 2 : 0));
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
