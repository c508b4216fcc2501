// Calls that run, but probably not as they were meant.
import { looksLikeOptions, type Settings } from '../check/options.ts';
import { escaped, type Source } from './source.ts';

const CALLBACK_NAME = /^(done|cb|callback|next|resolve|finish(ed)?|on(Done|Complete|End|Finish(ed)?))$/i;
const SCHEDULER =
  '(setTimeout|setImmediate|requestAnimationFrame|requestIdleCallback|queueMicrotask|nextTick|\\.then)\\(';

/** The most arguments that the function can use. */
function capacity(source: Source, { callback }: Settings): number {
  if (source.variadic) return Number.POSITIVE_INFINITY;
  return Math.max(source.fn.length, source.parameters.length) - Number(!!callback);
}

/** Whether `list` looks like one array of data that was meant as a single argument. */
export function looksSpread(sources: Source[], list: unknown[], settings: Settings): boolean {
  // A native function doesn't show its optional parameters, and a function with some may well get one too many.
  const slack = ({ native, parameters, fn }: Source): number =>
    native ? 3 : Number(parameters.length > fn.length);
  const written = sources.filter(({ native }) => !native);
  const plainlyTakesOne = written.length > 0 && written.every((source) => capacity(source, settings) <= 1);
  return (
    list.every((item) => typeof item === typeof list[0]) &&
    sources.some((source) => source.native || capacity(source, settings) > 0) &&
    sources.every((source) =>
      source.native && plainlyTakesOne
        ? list.length > Math.max(1, capacity(source, settings))
        : list.length > capacity(source, settings) + slack(source),
    )
  );
}

/** Whether the last argument is an options object that no function has a use for, or that made one fail. */
export function optionsMisplaced(
  sources: Source[],
  list: unknown[],
  settings: Settings,
  anyFailed: boolean,
): boolean {
  const unused = sources.every((source) => !source.native && capacity(source, settings) < list.length);
  return looksLikeOptions(list.at(-1)) && (unused || anyFailed);
}

/**
 * Whether the function wants a callback that it won't get. It is `sure` if the callback would be used later,
 * where the error could not be caught, and `likely` if only its name says so.
 */
export function missingCallback(
  source: Source,
  given: number,
  { callback }: Settings,
): 'sure' | 'likely' | undefined {
  const { parameters, body } = source;
  const last = parameters.at(-1) ?? '';
  if (callback || parameters.length !== given + 1 || !/^[\w$]+$/.test(last)) return undefined;
  const name = `(?<![\\w$.])${escaped(last)}(?![\\w$])`;
  const has = (pattern: string): boolean => new RegExp(pattern).test(body);
  const optional = has(`${name}\\s*(\\?|&&|\\|\\||[!=]?=)|(typeof |if\\s*\\(|!)${name}`);
  if (optional || !has(name)) return undefined;
  if (has(`${SCHEDULER}\\s*${name}|${SCHEDULER}[^]*${name}\\(`)) return 'sure';
  if (!CALLBACK_NAME.test(last)) return undefined;
  return has(`[(,]\\s*(function\\b|[\\w$]+\\s*=>|\\([^()]*\\)\\s*=>)[^]*${name}\\(`) ? 'sure' : 'likely';
}
