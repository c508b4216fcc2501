// Two slips that newcomers make in the call itself. Each is refused before anything runs, with the call to type.
import { outlineOf } from '../common/source/outline.ts';
import { isIdentifier } from '../common/text/wording.ts';
import { preview } from '../common/values/preview.ts';
import type { NamedFunction } from '../engine/check/functions.ts';
import { looksLikeOptions, namesAnOption, type Settings } from '../engine/check/options.ts';
import { capacity, looksSpread } from '../engine/guard/wrong-calls.ts';

const MAX_LIST_TEXT = 40;

const nameOr = (fallback: string, fn: object): string =>
  isIdentifier(outlineOf(fn).name) ? outlineOf(fn).name : fallback;

/** As in `timeFunction(f, g, list)`. */
export function refuseLooseRivals(caller: string, fns: unknown, args: unknown, options: unknown): void {
  if (
    typeof fns !== 'function' ||
    typeof args !== 'function' ||
    options === undefined ||
    namesAnOption(options)
  )
    return;
  throw new TypeError(
    `${caller}: got two functions side by side. Rivals go in one array, and their arguments in another: ${caller}([${nameOr('f', fns)}, ${nameOr('g', args)}], [data]).`,
  );
}

/** As in `timeFunction([f, g], [1, 2, 3])`, where the text of each shows that it would see only the 1. */
export function refuseSpreadList(
  caller: string,
  subjects: NamedFunction[],
  list: unknown[],
  settings: Settings,
): void {
  const texts = subjects.map(({ fn }) => outlineOf(fn));
  const takeOne = texts.every((text) => text.whole && capacity(text, settings) <= 1);
  if (!takeOne || !looksSpread(texts, list, settings) || looksLikeOptions(list.at(-1))) return;
  const names = subjects.map(({ fn, name }) => (fn.name === name ? nameOr('…', fn) : '…'));
  const fns = names.includes('…') ? 'fns' : names.length > 1 ? `[${names.join(', ')}]` : names[0];
  const shown = preview(list, MAX_LIST_TEXT);
  const data = /^\[[^…]*]$/.test(shown) ? shown : 'list';
  throw new TypeError(
    `${caller}: an array is the argument list, so this is ${list.length} arguments, and only the first would be used. To pass the array itself, type ${caller}(${fns}, [${data}]). To pass each item in turn, use the option {inputs}.`,
  );
}
