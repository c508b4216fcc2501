// One invocation, from the files to the filled report.

import { existsSync } from 'node:fs';
import { cpus, type } from 'node:os';
import { version } from '../../api/version.ts';
import { detectEngine } from '../../common/host/engine.ts';
import { didYouMean } from '../../common/text/suggest.ts';
import { oneLine } from '../../common/text/wording.ts';
import { type Against, openAgainst } from '../against/against.ts';
import { Stop } from '../errors.ts';
import { findFiles } from '../find-files.ts';
import type { Flags } from '../flags.ts';
import { removeFixtures } from '../hosts/fixtures.ts';
import { checkRuntimes, type Runtime, runtimeFor } from '../hosts/runtimes.ts';
import { benchPath, type Listing, listFiles, type Planned, select, UNSEEN } from '../listing.ts';
import { Planner } from '../plan/planner.ts';
import { sameWithin, tasksFor } from '../plan/task.ts';
import { profileAll } from '../profile/profiling.ts';
import type { BenchFile, Description } from '../protocol/messages.ts';
import type { Report } from '../report.ts';
import type { Side } from '../samples/contender.ts';
import { methodFor } from '../samples/method.ts';
import { Sampler } from '../samples/sampler.ts';
import type { Watchers } from '../terminal.ts';
import { follow } from './follow.ts';
import { inlineFile } from './inline.ts';
import { writeOut } from './streams.ts';
import { checkNotCode, checkNotInput, writable } from './writable.ts';

export function emptyReport({ against, failSlower, dry }: Flags): Report {
  const machine = {
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: cpus().length,
    os: `${type()} ${process.arch}`,
  };
  return {
    formatVersion: 1,
    environment: { ...detectEngine(), clockStepMs: null, timerVersion: version, ...machine },
    suites: [],
    failures: [],
    ...(against &&
      !dry && { against: { base: against, failSlower, sameWithin: sameWithin(failSlower), warnings: [] } }),
  };
}

function checkOverrides({ set = {} }: Flags, comparisons: Planned[]): void {
  const known = [...new Set(comparisons.flatMap(({ cells }) => Object.keys(cells[0] ?? {})))];
  const unknown = Object.keys(set).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new Stop(
    `--set names "${unknown}", which no grid has. ${didYouMean(unknown, known) || `The parameters are: ${known.join(', ') || 'none'}.`}`,
  );
}

function samplersFor(
  comparisons: Planned[],
  runtimes: Runtime[],
  flags: Flags,
  against?: Against,
): Sampler[] {
  const { memory, vary, set: overrides = {} } = flags;
  return comparisons.map((planned) => {
    const sides = runtimes.flatMap((runtime): Side[] => {
      const head = {
        host: runtime.hostIn(),
        file: planned.file,
        runtime: runtimes.length > 1 ? runtime.text : undefined,
      };
      return against ? [head, against.sideFor(planned, runtime, head)] : [head];
    });
    const method = methodFor(planned, flags);
    const together = !method.runsAlone && (planned.together ?? flags.together);
    const settings = { overrides, memory: memory && !method.runsAlone, vary };
    return new Sampler({ ...planned, together }, sides, settings, method);
  });
}

async function listingOf(files: BenchFile[], { hostIn }: Runtime, flags: Flags): Promise<Listing> {
  const declared = await listFiles(hostIn(), files, flags.set);
  const { comparisons, failures } = declared;
  const selected = select(comparisons, flags.grep);
  if (failures.length === 0 && selected.length === 0)
    throw new Stop(
      comparisons.length > 0
        ? 'no bench matches --grep. List them with --dry.'
        : `the files declare no benches. ${UNSEEN} Otherwise add one: bench('name', () => work()).`,
      1,
    );
  if (failures.length === 0) checkOverrides(flags, comparisons);
  return { ...declared, files, selected };
}

const pathsIn = (comparisons: Planned[]): string =>
  comparisons
    .flatMap(({ path, benches }) => benches.map(({ name }) => `${oneLine(benchPath(path, name))}\n`))
    .join('');

export async function run(flags: Flags, report: Report, watchers: Watchers): Promise<void> {
  const { progress } = watchers;
  const folder = flags.profileDir && writable('folder', '--profile-dir', flags.profileDir);
  const files = flags.eval
    ? [await inlineFile(flags.eval, flags.setup ?? '')]
    : await findFiles(flags, progress.print);
  const replaced = flags.output && existsSync(flags.output) ? flags.output : undefined;
  if (replaced) await checkNotCode(replaced, files, flags);
  const runtimes = (flags.runtime ?? [undefined]).map((text) => runtimeFor(text, progress.print, flags)) as [
    Runtime,
  ];
  try {
    const described = await checkRuntimes(runtimes, flags);
    Object.assign(report.environment, described[0]);
    if (runtimes.length > 1)
      report.runtimes = runtimes.map(({ text = '' }, i) => ({
        runtime: text,
        ...(described[i] as Description),
      }));
    const list = (some: BenchFile[]): Promise<Listing> => listingOf(some, runtimes[0], flags);
    const found = await list(files);
    if (replaced) checkNotInput(replaced, [...found.imported, ...found.read]);
    report.failures = found.failures;
    if (flags.dry) return void writeOut(pathsIn(found.selected));
    const actions = { list, progress, engines: described.map(({ engine }) => engine) };
    const against = flags.against
      ? await openAgainst(flags.against, found, flags, runtimes, actions).catch((error) => {
          report.stopped = error.message;
          throw error;
        })
      : undefined;
    const { selected, failures } = against?.listing ?? found;
    report.failures = failures;
    Object.assign(report.against ?? {}, against?.summary);
    if (selected.length === 0) return;
    const shortestMs = Math.max(...runtimes.map(({ hostIn }) => hostIn().shortestMs));
    const tasks = tasksFor(samplersFor(selected, runtimes, flags, against), flags);
    await follow(new Planner(tasks, { ...flags, shortestMs }), report, watchers);
    if (flags.profile)
      await profileAll(
        tasks,
        report,
        { folder, shownFolder: flags.profileDir, inHead: against?.inHead ?? String },
        watchers,
      );
  } finally {
    for (const { close } of runtimes) close();
    removeFixtures();
  }
}
