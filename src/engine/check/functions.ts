import { sharedLength, wordStart } from '../../common/text/labels.ts';
import { keyText, oneLine, whatIs, withCommas } from '../../common/text/wording.ts';
import { type Callable, isClass, isObject, isThenable, sourceOf, tagOf } from '../../common/values/kind.ts';
import { shorten } from '../../common/values/preview.ts';

const MAX_FUNCTIONS = 1_000;
const MAX_SOURCE_NAME = 40;
const MAX_SOURCE_READ = 1_000;

export interface NamedFunction {
  name: string;
  fn: Callable;
}

/** `constructed` says that they will be called with `new`. */
export function checkFunctions(caller: string, fns: unknown, constructed = false): NamedFunction[] {
  // A rival may be named `then`. That is an own property, while a promise inherits its `then`.
  const keyed =
    isObject(fns) &&
    tagOf(fns) === 'Object' &&
    (!isThenable(fns) || (Object.hasOwn(fns, 'then') && Object.keys(fns).length > 1));
  const listed = Array.isArray(fns);
  const keys = keyed ? Object.keys(fns) : [];
  const items: unknown[] = keyed ? Object.values(fns) : listed ? fns : [fns];
  if (items.length === 0) {
    throw new TypeError(
      `${caller}: the ${listed ? 'array' : 'object'} of functions is empty. Pass at least one, as in ${caller}([a, b]).`,
    );
  }
  if (items.length > MAX_FUNCTIONS) {
    throw new RangeError(
      `${caller}: got ${withCommas(items.length)} functions, and the limit is ${withCommas(MAX_FUNCTIONS)}. Split them over several runs; data goes after the functions.`,
    );
  }
  const functions = Array.from(items, (item, i) => {
    const label = keyed
      ? `item ${keyText(keys[i] as string)}`
      : listed
        ? `item ${i + 1}`
        : 'the first argument';
    return checkFunction(`${caller}: ${label}`, item, constructed);
  });
  const names = keyed ? keys : distinct(namesOf(functions));
  return functions.map((fn, i) => ({ name: names[i] as string, fn }));
}

function checkFunction(label: string, item: unknown, constructed: boolean): Callable {
  if (typeof item !== 'function') {
    throw new TypeError(`${label} is ${whatIs(item)}, not a function. ${likelySlip(item)}`);
  }
  if (!constructed && item.prototype && isClass(item)) {
    throw new TypeError(
      `${label} is a class, which can't be called without new. Pass () => new ${oneLine(item.name || 'Thing')}() instead.`,
    );
  }
  return item as Callable;
}

function likelySlip(item: unknown): string {
  if (typeof item === 'string') return 'Code in a string is never run: wrap it, as in () => add(1, 2).';
  if (item === undefined) return 'Is its name misspelt, or did you write add() instead of add?';
  if (tagOf(item) === 'Map') return 'Pass Object.fromEntries(map) instead.';
  return 'Did you write add() instead of add?';
}

/** A function without a name goes by its source. If that is long and starts like a rival's, the start is left out. */
function namesOf(functions: Callable[]): string[] {
  const sources = functions.map((fn) => sourceOf(fn).slice(0, MAX_SOURCE_READ).replace(/\s+/g, ' '));
  return functions.map((fn, i) => {
    const name = typeof fn.name === 'string' ? fn.name.replace(/^(bound )+/, '') : '';
    if (name) return name;
    const source = sources[i] as string;
    const shared = Math.max(...sources.map((other) => (other === source ? 0 : sharedLength(source, other))));
    const cutOff = source.length > MAX_SOURCE_NAME && shared >= MAX_SOURCE_NAME - 1;
    return shorten(cutOff ? `…${source.slice(wordStart(source, shared))}` : source, MAX_SOURCE_NAME);
  });
}

/** Functions with the same name are numbered by their place in the list. */
export function distinct(names: string[]): string[] {
  const taken = new Set(names);
  return names.map((name, i) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    let numbered = `${name} #${i + 1}`;
    while (taken.has(numbered)) numbered += "'";
    taken.add(numbered);
    return numbered;
  });
}
