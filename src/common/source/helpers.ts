// Whether rivals hand different things to one function of the user's.
import { propertyOf } from '../values/kind.ts';
import { type Effect, type Outline, outlineOf } from './outline.ts';
import { isOneOf } from './tokens.ts';

const BUILT_IN = [Array, String, Map, Set, RegExp, Promise, Function];

/** The language's own functions keep nothing of what they have been given. */
function isUsers({ root = '', key }: Effect): boolean {
  const property = propertyOf(globalThis, root);
  if (key && BUILT_IN.some(({ prototype }) => key in prototype)) return false;
  // The host's global functions are native, or can't be listed.
  const declared =
    typeof property?.value === 'function' && property.enumerable && !outlineOf(property.value).native;
  return !property || !!declared;
}

/** The data in a bracket: each variable from outside or parameter, with its properties, but not a method that is called. */
function dataIn(text: Outline, open: number): string {
  const places = text.placesOf(...text.namesIn(open)).filter((at) => at > open && at < text.after(open));
  const chains = places.flatMap((at) => {
    const [name, end] = [text.tokens[at]?.text as string, text.chainEnd(at)];
    const called = end > at + 2 && isOneOf(text.tokens[end], '(');
    return text.isOutside(name) || text.parameters.includes(name)
      ? text.between(at, called ? end - 2 : end)
      : [];
  });
  return [...new Set(chains)].join();
}

/** Each outside function that it hands data to, and that data. */
function callsOf(text: Outline): string[][] {
  return text.effects
    .filter((effect) => effect.action === 'call' && text.isOutside(effect.root) && isUsers(effect))
    .map(({ start, at }) => [text.between(start, at), dataIn(text, at)])
    .filter(([, data]) => data);
}

/** For each rival, a function that another calls on something else. */
export function sharedHelpers(rivals: Outline[]): (string | undefined)[] {
  const calls = rivals.map(callsOf);
  const isShared = (text: Outline, [name, given]: string[]): boolean =>
    calls.some(
      (theirs, i) => rivals[i] !== text && theirs.some(([other, its]) => other === name && its !== given),
    );
  return rivals.map((text, i) => calls[i]?.find((call) => isShared(text, call))?.[0]);
}
