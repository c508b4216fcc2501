// What each flag takes, on the command line and in a config file alike.

import { isObject } from '../../common/values/kind.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { BROWSER_NAMES } from '../flags.ts';
import type { Overrides } from '../protocol/messages.ts';

export type Key = Exclude<keyof Flags, 'filesFrom' | 'runtimeFrom'>;

export const STANDARD_OUTPUT = '-';

interface Rule {
  /** What the value must be. A flag without this takes none. */
  wants?: string;
  /** Returns nothing for a value that won't do. */
  read: (value: unknown) => unknown;
  short?: string;
  repeats?: boolean;
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
const textsOf = (value: unknown): string[] | undefined =>
  [value].flat().every(textOf) ? ([value].flat() as string[]) : undefined;
const SWITCH: Rule = { read: (value) => (typeof value === 'boolean' ? value : undefined) };
const text = (wants: string): Rule => ({ wants, read: textOf });

const number = (wants: string, accepts: (value: number) => boolean): Rule => ({
  wants,
  read(value) {
    const parsed = typeof value === 'string' && value.trim() ? Number(value) : value;
    return typeof parsed === 'number' && Number.isFinite(parsed) && accepts(parsed) ? parsed : undefined;
  },
});

const PERCENT = number('a percentage as a plain number, such as 5', (value) => value >= 0);

const PATTERN: Rule = {
  wants: 'a regular expression',
  read(value) {
    try {
      return typeof value === 'string' ? new RegExp(value.normalize()) : undefined;
    } catch {
      return undefined;
    }
  },
};

/** `size=10,100`, repeated or not. A config file may give `{"size": [10, 100]}`. */
function readOverrides(value: unknown): Overrides | undefined {
  const asTyped = (item: unknown): string => (typeof item === 'string' ? item : JSON.stringify(item));
  if (isObject(value) && !Array.isArray(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, values]) => [key, [values].flat().map(asTyped)]),
    );
  const overrides = new Map<string, string[]>();
  for (const setting of textsOf(value) ?? ['']) {
    const [, key, values = ''] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!key) return undefined;
    overrides.set(key, [
      ...(overrides.get(key) ?? []),
      ...(/^[[{"]/.test(values) ? [values] : values.split(',')),
    ]);
  }
  return Object.fromEntries(overrides);
}

/** `parse=20`, or `lodash` alone. */
function readAllowances(value: unknown): Flags['allowSlower'] {
  const all = textsOf(value)?.map((setting) => {
    const [, source = '', percent] = /^(.*?)(?:=([+-]?[\d.,]*)%?)?$/s.exec(setting) ?? [];
    const allowance = {
      pattern: source && PATTERN.read(source),
      percent: percent === undefined ? null : PERCENT.read(percent),
    };
    return allowance.pattern && allowance.percent !== undefined && allowance;
  });
  return all?.every(Boolean) ? (all as Flags['allowSlower']) : undefined;
}

export const RULES: Record<Key, Rule> = {
  files: { wants: 'a list of files, folders or globs', read: textsOf },
  grep: { ...PATTERN, short: 'g' },
  include: { ...PATTERN, short: 'i' },
  exclude: { ...PATTERN, short: 'x' },
  dry: { ...SWITCH, short: 'd' },
  eval: { wants: 'some code', read: textsOf, short: 'e', repeats: true },
  setup: { wants: 'some code', read: (value) => textsOf(value)?.join('\n;'), repeats: true },
  set: { wants: 'NAME=VALUE', read: readOverrides, repeats: true },
  duration: number('a positive number of ms', (value) => value > 0),
  runs: number('a positive whole number', (value) => value > 0 && Number.isInteger(value)),
  maxTime: number('a positive number of seconds', (value) => value > 0),
  memory: SWITCH,
  vary: SWITCH,
  together: SWITCH,
  cold: SWITCH,
  conditions: { wants: "the name of a condition in packages' exports", read: textsOf, repeats: true },
  runtime: {
    wants: 'a program, with any flags, such as node or "node --jitless"',
    read: textsOf,
    repeats: true,
  },
  browser: {
    wants: BROWSER_NAMES.join(' or '),
    read: (value) => BROWSER_NAMES.find((name) => name === value),
  },
  reporter: { ...text("a reporter's name or path"), short: 'R' },
  output: { ...text('a path'), short: 'o' },
  config: { ...text('a path'), short: 'c' },
  against: text('a git revision or a folder'),
  prepare: text('a command'),
  failSlower: PERCENT,
  allowSlower: {
    wants: 'a regular expression, with or without a percentage, as in parse=20',
    read: readAllowances,
    repeats: true,
  },
  affected: SWITCH,
  bisect: SWITCH,
  profile: SWITCH,
  profileDir: text('a folder'),
  help: { ...SWITCH, short: 'h' },
  version: { ...SWITCH, short: 'v' },
};

export const KEYS = Object.keys(RULES) as Key[];

export function checked(key: Key, value: unknown, label: string): unknown {
  const { wants = 'true or false', read } = RULES[key];
  const result = read(value);
  if (result === undefined)
    throw new Stop(`${label} is ${JSON.stringify(value) ?? 'missing its value'}, but must be ${wants}.`);
  return result;
}
