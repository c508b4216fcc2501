// What a function's text shows of how it expects to be called.
import { type Keyed, tagOf } from '../values/kind.ts';
import type { Outline } from './outline.ts';
import { isOneOf, words } from './tokens.ts';

const SCHEDULERS = words(
  'setTimeout setImmediate requestAnimationFrame requestIdleCallback queueMicrotask nextTick then',
);
const EQUALITY = ['==', '!=', '===', '!=='];

export function isVariadic(text: Outline): boolean {
  // A native function shows no parameters.
  if (text.native)
    return /^(bound |(max|min|hypot|assign|concat|of|from[A-Z]\w+|\w*Array|log)$)/.test(text.name);
  return text.parameters.includes('...') || text.has('arguments');
}

/** Whether it has an `await`, calls `then`, or calls an async function that is declared globally. */
export function startsAsyncWork(text: Outline): boolean {
  const isAsyncGlobal = (name = ''): boolean =>
    text.isOutside(name) &&
    tagOf((Object.getOwnPropertyDescriptor(globalThis, name) as Keyed | undefined)?.value) ===
      'AsyncFunction';
  return (
    text.has('await') ||
    text.effects.some(
      ({ action, root, key }) => action === 'call' && (key ? key === 'then' : isAsyncGlobal(root)),
    )
  );
}

export const usesLocales = (text: Outline): boolean =>
  text.has('Intl') ||
  text.effects.some(({ key = '' }) => key === 'localeCompare' || key.startsWith('toLocale'));

/** Whether the text checks that a variable is there, or gives it a value. */
export function isOptional(text: Outline, name: string): boolean {
  const { tokens } = text;
  return text.placesOf(name).some((at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (isOneOf(after, '.', '[', '(')) return false;
    return (
      (isOneOf(after, ...EQUALITY) && isOneOf(tokens[at + 2], 'undefined', 'null', 'void')) ||
      (isOneOf(before, ...EQUALITY) && isOneOf(tokens[at - 2], 'undefined', 'null', '0')) ||
      isOneOf(after, '?', '?.', '??', '&&', '||', '??=', '||=', '=', 'instanceof') ||
      isOneOf(before, '!', 'typeof', '...') ||
      (isOneOf(after, ')') && isOneOf(tokens[at - 2], 'if'))
    );
  });
}

export function readsPropertyOf(text: Outline, name: string): boolean {
  const { tokens } = text;
  const isRead = (at: number): boolean =>
    isOneOf(tokens[at + 1], '.', '?.', '[') || isOneOf(tokens[at - 2], '}') || isOneOf(tokens[at - 1], '...');
  return text.placesOf(name).some(isRead);
}

/** Whether the variable is an argument of some call, as `list` is in `sum(list)`. */
export const passesOn = ({ tokens }: Outline, at: number): boolean =>
  isOneOf(tokens[at - 1], '(', ',') && isOneOf(tokens[at + 1], ',', ')');

/** Whether it is a method that reads `this.something` without a check. An inner function's `this` is its own. */
export function needsThis(text: Outline): boolean {
  const places = text.placesOf('this');
  const isRead = (at: number): boolean => isOneOf(text.tokens[at + 1], '.', '[');
  const hasInnerMethod = text.placesOf(')').some((at) => {
    const opener = text.tokens[at]?.partner as number;
    return (
      isOneOf(text.tokens[at + 1], '{') &&
      !isOneOf(text.tokens[opener - 1], 'if', 'for', 'while', 'switch', 'catch')
    );
  });
  return !text.isArrow && !hasInnerMethod && places.length > 0 && places.every(isRead);
}

/**
 * How a parameter is used as a callback. `later`: it is surely called asynchronously, where an error can't be caught.
 * `called`: it is called in some other way. `forwarded`: it is passed on as the last of several arguments.
 */
export function callbackUse(text: Outline, name: string): 'later' | 'called' | 'forwarded' | undefined {
  const { tokens, effects } = text;
  const calls = effects.filter(({ action }) => action === 'call');
  const own = calls.filter(({ root, key }) => root === name && !key);
  const isArgument = (at = 0): boolean => isOneOf(tokens[at], name) && passesOn(text, at);
  const holdsCall = (open: number): boolean => own.some(({ at }) => at > open && at < text.after(open));
  const scheduled = calls.some(
    ({ root, key = root, at }) => SCHEDULERS.includes(key) && (isArgument(at + 1) || holdsCall(at)),
  );
  const inCallback = text
    .placesOf('=>', 'function')
    .some((place) => calls.some(({ at }) => at === tokens[place]?.parent && holdsCall(at)));
  // One call behind a condition may be a handler for errors that never come.
  const certain =
    own.length > 1 || text.parameters.length === 1 || !text.has('if', '?', '&&', '||', 'catch', 'case');
  if (scheduled || (inCallback && certain)) return 'later';
  if (own.length > 0) return 'called';
  return calls.some(({ at }) => isArgument(text.itemsIn(at).slice(1).at(-1))) ? 'forwarded' : undefined;
}
