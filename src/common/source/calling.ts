// What a function's text shows of how it expects to be called.
import type { Outline } from './outline.ts';
import { isOneOf } from './tokens.ts';

const SCHEDULERS = [
  'setTimeout',
  'setImmediate',
  'requestAnimationFrame',
  'requestIdleCallback',
  'queueMicrotask',
  'nextTick',
  'then',
];

export function isVariadic(text: Outline): boolean {
  // A native function shows no parameters.
  if (text.native)
    return /^(bound |(max|min|hypot|assign|concat|of|from[A-Z]\w+|\w*Array|log)$)/.test(text.name);
  return text.parameters.includes('...') || text.has('arguments');
}

/** How many parameters it declares, if it can't tell an argument that is left out from one that is undefined. */
export function paddableWidth(text: Outline): number | undefined {
  return text.whole && !isVariadic(text) ? text.parameters.length : undefined;
}

export function usesPromises(text: Outline): boolean {
  return (
    text.tokens.some((token) => isOneOf(token, 'async', 'Promise')) ||
    text.effects.some(({ key }) => key === 'then')
  );
}

/** Whether it hands `forEach` or `map` an async function that awaits. Neither waits for that. */
export function awaitsInCallback(text: Outline): boolean {
  return text.effects.some(
    ({ key, at }) =>
      (key === 'forEach' || key === 'map') &&
      isOneOf(text.tokens[at + 1], 'async') &&
      text.placesOf('await').some((place) => place > at && place < text.after(at)),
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
    const compared =
      isOneOf(after, '==', '!=', '===', '!==') && isOneOf(tokens[at + 2], 'undefined', 'null', 'void');
    const reversed =
      isOneOf(before, '==', '!=', '===', '!==') && isOneOf(tokens[at - 2], 'undefined', 'null', '0');
    if (isOneOf(after, '.', '[', '(')) return false;
    return (
      compared ||
      reversed ||
      isOneOf(after, '?', '?.', '??', '&&', '||', '??=', '||=', '=', 'instanceof') ||
      isOneOf(before, '!', 'typeof', '...') ||
      (isOneOf(after, ')') && isOneOf(tokens[at - 2], 'if'))
    );
  });
}

export function readsPropertyOf(text: Outline, name: string): boolean {
  const { tokens } = text;
  return text
    .placesOf(name)
    .some(
      (at) =>
        isOneOf(tokens[at + 1], '.', '?.', '[') ||
        isOneOf(tokens[at - 2], '}') ||
        isOneOf(tokens[at - 1], '...'),
    );
}

export function reliesOnThis(text: Outline): boolean {
  const { tokens } = text;
  const used = (at: number): boolean => isOneOf(tokens[at + 1], '.', '[') || isOneOf(tokens[at - 1], '=');
  const checked = (at: number): boolean =>
    isOneOf(tokens[at + 1], '==', '!=', '===', '!==') ||
    (isOneOf(tokens[at - 1], '(') && isOneOf(tokens[at + 1], ')'));
  const places = text.placesOf('this');
  return places.some(used) && !places.some(checked) && !isOptional(text, 'this');
}

/**
 * How a parameter is used as a callback: surely `later`, where an error could not be caught, or `called` in some
 * way, or `forwarded` as the last of a call's several arguments.
 */
export function callbackUse(text: Outline, name: string): 'later' | 'called' | 'forwarded' | undefined {
  const { tokens, effects } = text;
  const calls = effects.filter(({ action }) => action === 'call');
  const own = calls.filter(({ root, key }) => root === name && !key);
  const isArgument = (at: number | undefined): boolean =>
    !!at && isOneOf(tokens[at], name) && isOneOf(tokens[at + 1], ',', ')');
  const holds = (open: number): boolean => own.some(({ at }) => at > open && at < text.after(open));
  const scheduled = calls.some(
    ({ root = '', key = root, at }) => SCHEDULERS.includes(key) && (isArgument(at + 1) || holds(at)),
  );
  const inCallback = text
    .placesOf('=>', 'function')
    .some((place) => calls.some(({ at }) => at === tokens[place]?.parent && holds(at)));
  // One call behind a condition may be a handler for errors that never come.
  const certain =
    own.length > 1 || text.parameters.length === 1 || !text.has('if', '?', '&&', '||', 'catch', 'case');
  if (scheduled || (inCallback && certain)) return 'later';
  if (own.length > 0) return 'called';
  return calls.some(({ at }) => isArgument(text.itemsIn(at).slice(1).at(-1))) ? 'forwarded' : undefined;
}
