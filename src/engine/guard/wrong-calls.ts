// Calls that run, but probably not as they were meant.
import { callbackUse, isOptional, isVariadic, needsThis, passesOn } from '../../common/source/calling.ts';
import type { Outline } from '../../common/source/outline.ts';
import { looksLikeOptions, type Settings } from '../check/options.ts';
import type { Session } from '../session/session.ts';
import type { Results } from './results.ts';

export const BIND_ADVICE = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';

/** The most arguments that the function can use. */
export function capacity(text: Outline, { callback }: Settings): number {
  return isVariadic(text)
    ? Number.POSITIVE_INFINITY
    : Math.max(text.length, text.parameters.length) - Number(!!callback);
}

/** Whether `list` looks like one array of data that was meant as a single argument. */
export function looksSpread(texts: Outline[], list: unknown[], settings: Settings): boolean {
  // A native function doesn't show its optional parameters, and a function with some may well get one too many.
  const slack = ({ native, parameters, length }: Outline): number =>
    native ? 3 : Number(parameters.length > length);
  const written = texts.filter(({ native }) => !native);
  const plainlyTakesOne = written.length > 0 && written.every((text) => capacity(text, settings) <= 1);
  return (
    list.every((item) => typeof item === typeof list[0]) &&
    texts.some((text) => text.native || capacity(text, settings) > 0) &&
    texts.every((text) =>
      text.native && plainlyTakesOne
        ? list.length > Math.max(1, capacity(text, settings))
        : list.length > capacity(text, settings) + slack(text),
    )
  );
}

/** Whether the last argument is an options object that no function has a use for, or that made one fail. */
export function optionsMisplaced(
  texts: Outline[],
  list: unknown[],
  settings: Settings,
  anyFailed: boolean,
): boolean {
  const unused = texts.every((text) => !text.native && capacity(text, settings) < list.length);
  return looksLikeOptions(list.at(-1)) && (unused || anyFailed);
}

/** Whether the function's text shows that it needs more than the `given` number of arguments. */
export function needsMore(text: Outline, given: number, { callback }: Settings): boolean {
  const { parameters, length, whole } = text;
  const missing = parameters.slice(given);
  return (
    whole &&
    !callback &&
    length > given &&
    text.has(missing[0] as string) &&
    !missing.some((name) => isOptional(text, name))
  );
}

/** If the last parameter gets no argument and is used as a callback, how it is used. */
export function missingCallback(
  text: Outline,
  given: number,
  settings: Settings,
): ReturnType<typeof callbackUse> {
  const lacksLast = text.parameters.length === given + 1 && needsMore(text, given, settings);
  return lacksLast ? callbackUse(text, text.parameters[given] as string) : undefined;
}

/**
 * Why a function must not be called at all. A method that has lost its object would read and write globals, and a
 * missing callback would throw later, where nothing can catch it.
 */
export function reasonToRefuse(
  text: Outline,
  given: number,
  hasReceiver: boolean,
  { settings, advice }: Session,
): string | undefined {
  if (!hasReceiver && needsThis(text))
    return `It would be called without its object, so it was not run. ${BIND_ADVICE}`;
  return missingCallback(text, given, settings) === 'later'
    ? `It takes a callback (${text.parameters.at(-1)}) and would get none, so it was not run. ${advice.awaitCallback}`
    : undefined;
}

/** Whether a function that was passed another had no use for it, as in `timeFunction(f, g)` or `timeFunction(f, makeData)`. */
export function ignoresFunction(
  text: Outline,
  results: Results,
  failed: boolean,
  settings: Settings,
): boolean {
  const [name = ''] = text.parameters;
  const use = callbackUse(text, name);
  if (failed) return use !== 'called' && use !== 'later';
  if (text.native || use) return false;
  const isPassedOn = text.placesOf(name).some((at) => passesOn(text, at));
  return capacity(text, settings) === 0 || (results.saysNothing && !isPassedOn);
}
