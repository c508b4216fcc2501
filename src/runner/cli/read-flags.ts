import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { didYouMean } from '../../common/text/suggest.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { fromConfig } from './config.ts';
import { checked, KEYS, type Key, RULES, STANDARD_OUTPUT } from './flag-rules.ts';

const REPORTER_FOR: Record<string, string> = {
  '.json': 'json',
  '.csv': 'csv',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.html': 'html',
  '.htm': 'html',
};

const dashed = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function fromCommandLine(args: string[]): Partial<Flags> {
  const keys = new Map(KEYS.filter((key) => key !== 'files').map((key) => [dashed(key), key]));
  const options = Object.fromEntries(
    [...keys].map(([name, key]) => {
      const { wants, short } = RULES[key];
      return [name, { type: wants ? ('string' as const) : ('boolean' as const), ...(short && { short }) }];
    }),
  );
  const given = new Map<Key, unknown[]>();
  const add = (key: Key, value: unknown): unknown => given.set(key, [...(given.get(key) ?? []), value]);
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') add('files', token.value);
    if (token.kind !== 'option') continue;
    const key = keys.get(token.name);
    if (!key)
      throw new Stop(
        `there is no flag ${token.rawName}. ${
          didYouMean(
            `--${token.name}`,
            [...keys.keys()].map((name) => `--${name}`),
          ) || 'See --help.'
        }`,
      );
    const nextFlag =
      !token.inlineValue &&
      ((keys.has(token.value?.slice(2) ?? '') && token.value?.startsWith('--')) ||
        (/^-[a-zR]$/.test(token.value ?? '') && key !== 'eval'));
    add(key, RULES[key].wants ? (nextFlag ? undefined : token.value) : (token.value ?? true));
  }
  return Object.fromEntries(
    [...given].map(([key, values]) => {
      const several = (RULES[key].repeats || key === 'files') && !values.includes(undefined);
      return [key, checked(key, several ? values : values.at(-1), `--${dashed(key)}`)];
    }),
  );
}

const NEEDS: [Key, Key][] = [
  ['setup', 'eval'],
  ['prepare', 'against'],
  ['failSlower', 'against'],
  ['allowSlower', 'failSlower'],
  ['affected', 'against'],
];

const NEED_WARM_CALLS: Key[] = ['together', 'memory', 'profile', 'profileDir'];

/** `--browser` is one runtime. What was typed replaces either in a config. */
function runtimesOf({ browser, runtime }: Partial<Flags>): string[] | undefined {
  if (browser && runtime)
    throw new Stop(
      `got both --browser and --runtime. Give the browser as one more runtime: --runtime ${browser}.`,
    );
  const twice = runtime?.find((text, i) => runtime.indexOf(text) < i);
  if (twice) throw new Stop(`got --runtime ${twice} twice. Leave one out.`);
  return browser ? [browser] : runtime;
}

export function readFlags(args: string[]): Flags {
  const typed = fromCommandLine(args);
  if (typed.help || typed.version) return { files: [], ...typed };
  const saved = typed.config ? fromConfig(typed.config) : {};
  // A slowdown that is accepted for one run adds to the config's, and does not put a rival's benches back under the gate.
  const allowSlower = [...(saved.allowSlower ?? []), ...(typed.allowSlower ?? [])];
  const flags: Flags = { files: [], ...saved, ...typed, allowSlower };
  // A config may hold these for the times when the other flag is typed.
  for (const [key, needed] of NEEDS)
    if (typed[key] !== undefined && flags[needed] === undefined)
      throw new Stop(`--${dashed(key)} works only with --${dashed(needed)}.`);
  const warm = NEED_WARM_CALLS.find((key) => flags.cold && flags[key]);
  if (warm)
    throw new Stop(
      `--cold gives each bench a process with no other calls in it, so it can't go with --${dashed(warm)}. Leave one out.`,
    );
  if (typed.eval && typed.files)
    throw new Stop('got both --eval and files. Give one or the other, and quote code that has spaces.');
  return {
    ...flags,
    profile: flags.profile || !!flags.profileDir,
    ...(runtimesOf(typed)
      ? { runtime: runtimesOf(typed), runtimeFrom: undefined }
      : { runtime: runtimesOf(flags) }),
    ...(typed.files && { eval: undefined, filesFrom: undefined }),
    output: flags.output === STANDARD_OUTPUT ? undefined : flags.output,
    reporter: flags.reporter ?? REPORTER_FOR[extname(flags.output ?? '').toLowerCase()],
  };
}
