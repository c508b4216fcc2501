// Finds out what the files declare, and which of it is to run.
import { readFileSync } from 'node:fs';
import { failure, located, shownPath } from './errors.ts';
import type { Host } from './hosts/host.ts';
import { supervise } from './hosts/supervise.ts';
import type { BenchFile, Failure, ListedComparison, Overrides } from './protocol.ts';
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

export async function listFiles(
  host: Host,
  all: BenchFile[],
  overrides?: Overrides,
): Promise<{ comparisons: Planned[]; failures: FileFailure[]; imported: string[] }> {
  const imported = new Set<string>();
  const comparisons: Planned[] = [];
  const failures: FileFailure[] = [];
  const waiting = all.filter(({ path, code }) => {
    const problem = code === undefined && encodingProblem(readFileSync(path));
    if (problem) failures.push({ file: shownPath(path), error: failure(`The file ${problem}`) });
    return !problem;
  });
  for (let alone = false; waiting.length > 0; ) {
    const next = waiting.slice(0, alone ? 1 : FILES_PER_WORKER);
    const groups = await Promise.all(next.map((file) => host.groupOf(file)));
    const files = next.filter((_, i) => groups.slice(0, i + 1).every((group) => group === groups[0]));
    const { listed, failed, imported: paths } = await supervise(host, { kind: 'list', files, overrides });
    for (const path of paths) imported.add(path);
    // One that stopped behind others is tried on its own.
    for (const { comparisons: own, error } of listed.filter(({ error }, i) => i === 0 || !error)) {
      const file = waiting.shift() as BenchFile;
      comparisons.push(...own.map((comparison) => ({ ...comparison, file })));
      if (own.length === 0 && all.length > 1 && /\.bench\.\w+$/.test(file.path))
        host.print(`${shownPath(file.path)} declares no benches to run. ${UNSEEN}\n`);
      if (error) failures.push({ file: shownPath(file.path), error: stoppedPartWay(located(error)) });
    }
    // A file that failed behind others is tried on its own, as they may be to blame.
    alone = !!failed && listed.length > 0 && failed.error.name !== 'TimeoutError';
    if (!failed || alone) continue;
    const file = waiting.shift() as BenchFile;
    failures.push({ file: shownPath(file.path), error: explained(file, located(failed.error)) });
  }
  return { comparisons, failures, imported: [...imported] };
}

/** An `only` anywhere narrows the whole run. */
export function select(comparisons: Planned[], grep?: RegExp): Planned[] {
  const anyOnly = comparisons.some(({ benches }) => benches.some(({ only }) => only));
  return comparisons
    .map((comparison) => ({
      ...comparison,
      benches: comparison.benches.filter(
        ({ name, only }) =>
          only === anyOnly && (grep?.test(benchPath(comparison.path, name).normalize()) ?? true),
      ),
    }))
    .filter(({ benches }) => benches.length > 0);
}
