import { located, placesIn, shownPath } from './errors.ts';
import type { Host } from './hosts/host.ts';
import { supervise } from './hosts/supervise.ts';
import type { BenchFile, Failure, ListedComparison, Overrides } from './protocol/messages.ts';
import { readText } from './protocol/paths.ts';

/** Files share a worker, as starting one takes longer than loading most. Not too many, as their data adds up. */
const FILES_PER_WORKER = 25;

export const UNSEEN =
  'Any in a worker thread, a child process or a bundled copy of another tool are not seen.';

export interface Planned extends ListedComparison {
  file: BenchFile;
  nodeFlags?: string[];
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
  /** The files that they read as data while they loaded. */
  read: string[];
}

export interface Listing extends Declarations {
  files: BenchFile[];
  /** What is left of `comparisons` by `only` and `--grep`. */
  selected: Planned[];
}

export const benchPath = (path: string[], name: string): string => [...path, name].join(':');

/** Other tools' scripts seldom name a group. Namesakes are told apart by their first bench's line, and numbered. */
function withDistinctPaths(comparisons: ListedComparison[], file: BenchFile): Planned[] {
  return comparisons.map((comparison) => {
    const { path, adapted, benches } = comparison;
    const namesakes = comparisons.filter((other) => String(other.path) === String(path));
    if (!adapted || namesakes.length === 1) return { ...comparison, file };
    const place = placesIn(benches[0]?.stack ?? '').find((one) => one.path === file.path);
    const line = place ? `line ${Number.parseInt(place.position, 10)} ` : '';
    return { ...comparison, file, path: [...path, `${line}#${namesakes.indexOf(comparison) + 1}`] };
  });
}

/** Drops the line number from a group's generated name, so that it still matches after the file is edited. */
export const withoutLine = (name: string): string => name.replace(/^line \d+ (?=#\d+$)/, '');

const stoppedPartWay = (error: Failure): Failure => ({
  ...error,
  message: `${error.message}. Only the benches before that were run`,
});

/** What mends the errors that Node gives for code that was written for a bundler. */
const FIXES: [cause: RegExp, fix: string][] = [
  [/^Cannot find (package|module) '(?![./]|\w:)/, 'Install it, or import it by its path.'],
  [
    /^(Cannot find module|Directory import)/,
    "Check the path. To leave out a file's extension, name the file that imports it .ts.",
  ],
  [/^await is only valid/, 'To load the file as a module, name it .mts or .mjs.'],
  [/^(Unknown file extension|No loader is configured)/, "End the file's name in .js or .ts, in lower case."],
  [/^Unexpected token '<'/, 'If that is JSX, name the file .jsx.'],
];

const IN_A_THREAD = 'Benches in a worker thread are not supported. Leave this file out with --exclude.';

function withFix({ path, code }: BenchFile, error: Failure): Failure {
  const isForThread = error.name === 'TypeError' && /\bworkerData\b/.test(code ?? readText(path));
  const fix = isForThread ? IN_A_THREAD : FIXES.find(([cause]) => cause.test(error.message))?.[1];
  return fix ? { ...error, message: `${error.message.replace(/[^?.]$/, '$&.')} ${fix}` } : error;
}

/** The longest run of files, from the first, that can be listed in one worker. */
async function firstSharing(host: Host, files: BenchFile[]): Promise<BenchFile[]> {
  const keys = await Promise.all(files.map(async (file) => (await host.loading.summaryOf(file)).workerKey));
  return files.filter((_, i) => keys.slice(0, i + 1).every((key) => key === keys[0]));
}

/** With `muted`, nothing that the files print is shown. */
export async function listFiles(
  host: Host,
  all: BenchFile[],
  overrides?: Overrides,
  muted?: boolean,
): Promise<Declarations> {
  const imported: string[] = [];
  const read: string[] = [];
  const comparisons: Planned[] = [];
  const skipped: Declarations['skipped'] = [];
  const errors = new Map<BenchFile, Failure>();
  const waiting = [...all];
  for (let alone = false; waiting.length > 0; ) {
    const files = await firstSharing(host, waiting.slice(0, alone ? 1 : FILES_PER_WORKER));
    const { listed, failed, ...used } = await supervise(host, { kind: 'list', files, overrides, muted });
    imported.push(...used.imported);
    read.push(...used.read);
    // A file that stopped after others in its process is left waiting, to be listed on its own.
    for (const { comparisons: own, skipped: marked, error } of listed.filter(
      ({ error }, i) => i === 0 || !error,
    )) {
      const file = waiting.shift() as BenchFile;
      const { nodeFlags } = await host.loading.summaryOf(file);
      comparisons.push(...withDistinctPaths(own, file).map((planned) => ({ ...planned, nodeFlags })));
      skipped.push(...marked.map((path) => ({ file, path })));
      if (!muted && own.length === 0 && all.length > 1 && /\.bench\.\w+$/.test(file.path))
        host.print(`${shownPath(file.path)} declares no benches to run. ${UNSEEN}\n`);
      if (error) errors.set(file, stoppedPartWay(located(error)));
    }
    // A file that failed after others in its process is listed again on its own, as they may be the cause.
    alone = !!failed && listed.length > 0 && failed.error.name !== 'TimeoutError';
    if (!failed || alone) continue;
    const file = waiting.shift() as BenchFile;
    errors.set(file, withFix(file, located(failed.error)));
  }
  const failures = [...errors].map(([{ path }, error]) => ({ file: shownPath(path), error }));
  return {
    comparisons,
    skipped,
    failures,
    broken: new Set(errors.keys()),
    imported: [...new Set(imported)],
    read,
  };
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
