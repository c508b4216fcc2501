// For each benchmark file of a tree, a hash of all that it could run. `--affected` skips a file whose two hashes are equal.

import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { groupBy } from '../../../common/math.ts';
import { orElse } from '../../../common/values/kind.ts';
import type { Loading, LoadPlan } from '../../loader/loading.ts';
import { leadingFlags, PRELOAD_FLAG } from '../../loader/node-flags.ts';
import { foldersAbove } from '../../loader/scripts.ts';
import { quoted } from '../../protocol/generated.ts';
import type { BenchFile } from '../../protocol/messages.ts';
import { asPath, readText } from '../../protocol/paths.ts';
import { LOCK_FILES } from '../packages.ts';
import { digestOf, type Shaken, Shaker } from './shake.ts';

export interface Fingerprint extends Omit<Shaken, 'text'> {
  /** The hashes of its code, and of the flags and config that it runs under. */
  code: string;
  settings: string;
}

export interface FileToHash {
  file: BenchFile;
  /** Set if loading is timed, which includes the code that never runs. */
  isWhole: boolean;
}

const textAt = (path: string): string => orElse(() => readText(path), '');

const flagsOf = ({ execArgv = [], nodeFlags }: LoadPlan): string[] => [
  ...leadingFlags(execArgv),
  ...nodeFlags,
];

/** The files that flags have Node read as data, such as one of environment variables. */
const filesNamedBy = (plan: LoadPlan): string[] =>
  flagsOf(plan)
    .flatMap((flag) => (PRELOAD_FLAG.test(flag) ? [] : flag.replace(/^.*?=/, '')))
    .filter((path) => isAbsolute(path));

function settingsOf(plan: LoadPlan, { path }: BenchFile, code: string): string {
  const { define, env, provided, environment = 'node', error } = plan;
  const added = Object.entries(env ?? {}).filter(([name, value]) => process.env[name] !== value);
  // Vitest's `expect` and its environments run in the timed calls, and are in no bundle.
  const locks =
    environment !== 'node' || code.includes('vitest-checks')
      ? foldersAbove(path).flatMap((folder) => Object.keys(LOCK_FILES).map((name) => join(folder, name)))
      : [];
  const texts = [...filesNamedBy(plan), ...locks].map(textAt).join('');
  return quoted([define, added, provided, environment, flagsOf(plan), texts, error?.message]);
}

/** `loading` is that of the tree at `root`. The results are in the order of the subjects. */
export async function fingerprintsOf(
  subjects: FileToHash[],
  loading: Loading,
  root: string,
): Promise<Fingerprint[]> {
  const hashOf = (text: string): string =>
    digestOf(text.replaceAll(pathToFileURL(root).href, '').replaceAll(quoted(root).slice(1, -1), ''));
  const planned = await Promise.all(
    subjects.map(async (one) => ({ ...one, plan: await loading.planFor(one.file) })),
  );
  const results = new Map<BenchFile, Fingerprint>();
  for (const group of groupBy(planned, ({ plan, isWhole }) => `${plan.name} ${isWhole}`).values()) {
    const { plan, isWhole } = group[0] as (typeof group)[number];
    const compiled = group.filter((one) => one.plan.hooked);
    await plan.graph.prepare(
      compiled.flatMap((one) => [one.file, ...(one.plan.setupFiles ?? []).map((path) => ({ path }))]),
    );
    const entries = group.map(({ file, plan }) => [
      ...flagsOf(plan)
        .flatMap((flag) => PRELOAD_FLAG.exec(flag)?.[2] ?? [])
        .map(asPath),
      ...(plan.setupFiles ?? []),
      file.path,
    ]);
    const bundles = await new Shaker(root, plan, isWhole).shake(entries);
    for (const [i, { file, plan }] of group.entries()) {
      const { text, inputs, ...rest } = bundles[i] as Shaken;
      const settings = hashOf(settingsOf(plan, file, text));
      results.set(file, {
        ...rest,
        inputs: [...inputs, ...filesNamedBy(plan)],
        code: hashOf(text),
        settings,
      });
    }
  }
  return subjects.map(({ file }) => results.get(file) as Fingerprint);
}
