import { whatIs } from '../common/text/wording.ts';
import { checkFunctions } from '../engine/check/functions.ts';
import { checkOptions } from '../engine/check/options.ts';
import type { Row, Timer } from '../types/api.ts';
import { compare } from './compare.ts';
import { demos } from './demos/index.ts';

function runDemo(name: keyof typeof demos, input: unknown, options: unknown): Row[] {
  const caller = `tests.${name}`;
  const { lesson, defaultInput, rivals } = demos[name];
  const usual = defaultInput();
  const given = input ?? usual;
  const wantsText = typeof usual === 'string';
  const fits = wantsText
    ? typeof given === 'string'
    : Array.isArray(given) && given.every((item) => typeof item === 'number');
  if (!fits) {
    throw new TypeError(
      `${caller}: the input is ${whatIs(input)}, but must be ${wantsText ? 'a string' : 'an array of numbers'}. For options alone, write ${name}(undefined, options).`,
    );
  }
  const own = checkOptions(caller, options);
  const settings = {
    title: `${name}: ${lesson}`,
    ...('vary' in demos[name] && !own.inputs && { vary: true }),
    ...own,
  };
  return compare(
    caller,
    checkFunctions(caller, rivals),
    settings.inputs ? undefined : [given],
    settings,
  ) as Row[];
}

export const tests = /* @__PURE__ */ (() =>
  Object.fromEntries(
    Object.keys(demos).map((name) => [
      name,
      (input: unknown, options: unknown) => runDemo(name as keyof typeof demos, input, options),
    ]),
  ))() as Timer['tests'];
