import { keyText, whatIs } from '../../common/text/wording.ts';
import { isArray, isObject, orElse, tagOf } from '../../common/values/kind.ts';
import type { Options, RaceOptions } from '../../types/api.ts';

const DEFAULT_DURATION_MS = 1_000;
export const DEFAULT_TIMEOUT_MS = 10_000;

export type Settings = Options &
  Required<Pick<Options, 'duration' | 'timeout' | 'copyArgs' | 'checkResults'>>;

/** Whether any function of a comparison has such a hook: its own, or one that all share. */
export type Hooked = Record<'setup' | 'teardown' | 'reset', boolean>;

type OptionRule = [accepted: string, accepts: (value: unknown) => boolean];

const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0;
const FLAG: OptionRule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: OptionRule = ['a function', (value) => typeof value === 'function'];

const RULES: Record<keyof Options, OptionRule> = {
  duration: ['a positive, finite number of ms', (value) => isPositive(value) && Number.isFinite(value)],
  calls: ['a positive whole number', (value) => isPositive(value) && Number.isSafeInteger(value)],
  inputs: [
    'an array of inputs, with at least one, or a function that makes one',
    (value) => typeof value === 'function' || (isArray(value) && value.length > 0),
  ],
  vary: FLAG,
  copyArgs: FLAG,
  checkResults: FLAG,
  setup: FUNCTION,
  teardown: FUNCTION,
  reset: FUNCTION,
  callback: FLAG,
  timeout: ['a positive number of ms', isPositive],
  memory: FLAG,
  worker: FLAG,
  title: ['a string', (value) => typeof value === 'string'],
  quiet: FLAG,
  clock: FUNCTION,
  signal: ['an AbortSignal', (value) => isObject(value) && typeof value.addEventListener === 'function'],
  onProgress: FUNCTION,
};

/** Whether the value would pass for options, and holds some. */
export function looksLikeOptions(value: unknown): boolean {
  return orElse(() => {
    if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return false;
    const keys = Object.keys(value) as (keyof Options)[];
    const fits = (key: keyof Options): boolean =>
      Object.hasOwn(RULES, key) && RULES[key][1](Object.getOwnPropertyDescriptor(value, key)?.value);
    return keys.length > 0 && keys.every(fits);
  }, false);
}

/** Whether it is an empty record, or one with the name of an option. */
export const namesAnOption = (value: unknown): boolean =>
  tagOf(value) === 'Object' &&
  (Object.keys(value as object).length === 0 ||
    Object.keys(value as object).some((key) => Object.hasOwn(RULES, key)));

/**
 * Validates the options, and returns those that are set. The first hint is for options that are not an object, and the
 * second for an unknown key.
 */
function checked(
  caller: string,
  options: unknown,
  rules: Record<string, OptionRule>,
  hints: [string, string],
): object {
  if (!isObject(options) || tagOf(options) !== 'Object')
    throw new TypeError(`${caller}: the options are ${whatIs(options)}, not an object such as ${hints[0]}`);
  const given = Object.entries(options).filter(([key, value]) => {
    if (!Object.hasOwn(rules, key)) {
      throw new TypeError(
        `${caller}: there is no option ${keyText(key)}. The options are ${Object.keys(rules).join(', ')}. ${hints[1]}`,
      );
    }
    const [accepted, accepts] = rules[key] as OptionRule;
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`${caller}: the option "${key}" is ${whatIs(value)}, but must be ${accepted}.`);
    }
    return value !== undefined;
  });
  return Object.fromEntries(given);
}

export function checkOptions(
  caller: string,
  options: unknown = {},
  duration = DEFAULT_DURATION_MS,
): Settings {
  return {
    duration,
    timeout: DEFAULT_TIMEOUT_MS,
    copyArgs: true,
    checkResults: true,
    ...checked(caller, options, RULES, [
      '{duration: 500}. Several arguments go in an array: timeFunction(f, [1, 2]).',
      'Arguments for the functions go in an array before them.',
    ]),
  };
}

export function checkRaceOptions(options: unknown = {}): RaceOptions {
  const rules: Record<keyof RaceOptions, OptionRule> = {
    shadow: FLAG,
    checkResults: FLAG,
    title: RULES.title,
    quiet: FLAG,
  };
  return checked('race', options, rules, [
    '{shadow: true}. Several rivals go in one object: race({ a, b }).',
    'A race goes on until you stop it.',
  ]);
}
