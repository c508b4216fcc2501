// Finds out what the files declare, and which of it is to run.
import { readFileSync } from 'node:fs';
import { failure, located, shownPath } from './errors.ts';
import type { Host } from './hosts/host.ts';
import { supervise } from './hosts/supervise.ts';
import type { BenchFile, Failure, ListedComparison, Overrides } from './protocol/messages.ts';
import { encodingProblem } from './text-file.ts';

/** Files share a worker, as starting one takes longer than loading most. Not too many, as their data adds up. */
const FILES_PER_WORKER = 25;

export const UNSEEN =
  'Any in a worker thread, a child process or a bundled copy of another tool are not seen.';

export interface Planned extends ListedComparison {
  file: BenchFile;
}

export interface FileFailure {
  file: string;
  error: Failure;
}

export interface Declarations {
  comparisons: Planned[];
  skipped: { file: BenchFile; path: string[] }[];
  failures: FileFailure[];
  /** The files that have a failure. */
  broken: Set<BenchFile>;
  imported: string[];
}

export interface Listing extends Declarations {
  files: BenchFile[];
  /** What is left of `comparisons` by `only` and `--grep`. */
  selected: Planned[];
}

export const benchPath = (path: string[], name: string): string => [...path, name].join(':');

const stoppedPartWay = (error: Failure): Failure => ({
  ...error,
  message: `${error.message}. Only the benches before that were run`,
});

/** Such a file is a part of a script, and fails on its own. */
function explained({ path, code }: BenchFile, error: Failure): Failure {
  const inThread = error.name === 'TypeError' && /\bworkerData\b/.test(code ?? readFileSync(path, 'utf8'));
  const refusal =
    'Benches in a worker thread are not supported: declare them in the main one, or leave this file out with --exclude.';
  return inThread ? { ...error, message: `${error.message}. ${refusal}` } : error;
}

/** The files from the first on that can share its worker. */
export async function firstGroup(host: Host, files: BenchFile[]): Promise<BenchFile[]> {
  const groups = await Promise.all(files.map((file) => host.groupOf(file)));
  return files.filter((_, i) => groups.slice(0, i + 1).every((group) => group === groups[0]));
}

/** With `muted`, nothing that the files print is shown. */
export async function listFiles(
  host: Host,
  all: BenchFile[],
  overrides?: Overrides,
  muted?: boolean,
): Promise<Declarations> {
  const imported = new Set<string>();
  const comparisons: Planned[] = [];
  const skipped: Declarations['skipped'] = [];
  const errors = new Map<BenchFile, Failure>();
  const waiting = all.filter((file) => {
    const problem = file.code === undefined && encodingProblem(readFileSync(file.path));
    if (problem) errors.set(file, failure(`The file ${problem}`));
    return !problem;
  });
  for (let alone = false; waiting.length > 0; ) {
    const files = await firstGroup(host, waiting.slice(0, alone ? 1 : FILES_PER_WORKER));
    const {
      listed,
      failed,
      imported: paths,
    } = await supervise(host, { kind: 'list', files, overrides, muted });
    for (const path of paths) imported.add(path);
    // One that stopped behind others is tried on its own.
    for (const { comparisons: own, skipped: marked, error } of listed.filter(
      ({ error }, i) => i === 0 || !error,
    )) {
      const file = waiting.shift() as BenchFile;
      comparisons.push(...own.map((comparison) => ({ ...comparison, file })));
      skipped.push(...marked.map((path) => ({ file, path })));
      if (!muted && own.length === 0 && all.length > 1 && /\.bench\.\w+$/.test(file.path))
        host.print(`${shownPath(file.path)} declares no benches to run. ${UNSEEN}\n`);
      if (error) errors.set(file, stoppedPartWay(located(error)));
    }
    // A file that failed behind others is tried on its own, as they may be to blame.
    alone = !!failed && listed.length > 0 && failed.error.name !== 'TimeoutError';
    if (!failed || alone) continue;
    const file = waiting.shift() as BenchFile;
    errors.set(file, explained(file, located(failed.error)));
  }
  const failures = [...errors].map(([{ path }, error]) => ({ file: shownPath(path), error }));
  return { comparisons, skipped, failures, broken: new Set(errors.keys()), imported: [...imported] };
}

export const matches = (path: string[], name: string, grep?: RegExp): boolean =>
  grep?.test(benchPath(path, name).normalize()) ?? true;

/** An `only` anywhere narrows the whole run. */
export function select(comparisons: Planned[], grep?: RegExp): Planned[] {
  const anyOnly = comparisons.some(({ benches }) => benches.some(({ only }) => only));
  return comparisons
    .map((comparison) => ({
      ...comparison,
      benches: comparison.benches.filter(
        ({ name, only }) => only === anyOnly && matches(comparison.path, name, grep),
      ),
    }))
    .filter(({ benches }) => benches.length > 0);
}
