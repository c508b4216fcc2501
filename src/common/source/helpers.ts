// Whether rivals hand different things to one function of the user's.
import { propertyOf } from '../values/kind.ts';
import { type Effect, type Outline, outlineOf } from './outline.ts';

const textOf = ({ tokens }: Outline, from: number, to: number): string =>
  tokens
    .slice(from, to)
    .map(({ text }) => text)
    .join('');

const BUILT_IN = [Array, String, Map, Set, RegExp, Promise, Function];

/** The language's own functions keep nothing of what they have been given. */
function isUsers({ root = '', key }: Effect): boolean {
  const global = propertyOf(globalThis, root);
  if (key && BUILT_IN.some(({ prototype }) => key in prototype)) return false;
  // The host's global functions are native, or can't be listed.
  const declared =
    typeof global?.value === 'function' && global.enumerable && !outlineOf(global.value).native;
  return !global || !!declared;
}

/** Each outside function that it calls with some variable, and the text of those arguments. */
function callsOf(text: Outline): [name: string, given: string][] {
  return text.effects
    .filter((effect) => effect.action === 'call' && text.isOutside(effect.root) && isUsers(effect))
    .filter(({ at }) => text.namesIn(at).length > 0)
    .map(({ start, at }) => [textOf(text, start, at), textOf(text, at, text.after(at))]);
}

export function sharedHelper(text: Outline, all: Outline[]): string | undefined {
  const theirs = all.filter((other) => other !== text).flatMap(callsOf);
  return callsOf(text).find(([name, given]) =>
    theirs.some(([other, its]) => other === name && its !== given),
  )?.[0];
}
