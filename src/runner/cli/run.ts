// One invocation, from the files to the filled report.
import { cpus, type } from 'node:os';
import { version } from '../../api/version.ts';
import { detectEngine } from '../../common/host/engine.ts';
import { oneLine } from '../../common/text/wording.ts';
import { BaseTree } from '../against/base-tree.ts';
import { changedInputs } from '../against/inputs.ts';
import { Obstacles } from '../against/obstacles.ts';
import { Stop } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { benchPath, listFiles, type Planned, select, UNSEEN } from '../listing.ts';
import { Planner } from '../plan/planner.ts';
import { sameWithin, tasksFor } from '../plan/task.ts';
import { profileAll } from '../profile/profiling.ts';
import type { Description } from '../protocol.ts';
import type { Report } from '../reports/types.ts';
import type { Side } from '../samples/contender.ts';
import { Sampler } from '../samples/sampler.ts';
import { findFiles } from './files.ts';
import type { Flags } from './flag-rules.ts';
import { follow, type Watchers } from './follow.ts';
import { inlineFile } from './inline.ts';
import { checkRuntimes, type Runtime, runtimeFor } from './runtimes.ts';
import { didYouMean } from './suggest.ts';
import type { Progress } from './terminal.ts';
import { writable } from './writable.ts';

export function emptyReport(): Report {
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

async function prepareBase(
  against: string,
  { prepare }: Flags,
  { comparisons, imported }: { comparisons: Planned[]; imported: string[] },
  progress: Progress,
): Promise<BaseTree> {
  const tree = new BaseTree(against);
  progress.begin(`Preparing ${tree.label}`);
  await tree.prepare(prepare, imported, progress.print);
  progress.end();
  const files = [...new Set(comparisons.map(({ file }) => file))];
  // All are put there first, as one may import another.
  for (const file of files) tree.adopt(file);
  tree.warnings.push(...changedInputs(tree, files));
  return tree;
}

function samplersFor(comparisons: Planned[], runtimes: Runtime[], flags: Flags, tree?: BaseTree): Sampler[] {
  const { memory, vary, set: overrides = {} } = flags;
  return comparisons.map((planned) => {
    const sides = runtimes.flatMap(({ text, hostIn }): Side[] => {
      const head = { host: hostIn(), file: planned.file, runtime: runtimes.length > 1 ? text : undefined };
      if (!tree) return [head];
      const file = tree.twinOf(planned.file);
      return [
        head,
        { ...head, host: hostIn(tree.cwd), file, base: { head, obstacles: new Obstacles(tree, file) } },
      ];
    });
    const together = planned.together ?? flags.together;
    return new Sampler({ ...planned, together }, sides, { overrides, memory, vary });
  });
}

export async function run(flags: Flags, report: Report, watchers: Watchers): Promise<void> {
  const { progress } = watchers;
  const folder = flags.profileDir && writable('folder', '--profile-dir', flags.profileDir);
  const files = flags.eval
    ? [await inlineFile(flags.eval, flags.setup ?? '')]
    : await findFiles(flags, progress.print);
  const runtimes = (flags.runtime ?? [undefined]).map((text) => runtimeFor(text, progress.print, flags));
  try {
    const described = await checkRuntimes(runtimes, flags);
    Object.assign(report.environment, described[0]);
    const hosts = runtimes.map(({ hostIn }) => hostIn());
    const [host] = hosts as [Host];
    if (runtimes.length > 1)
      report.runtimes = runtimes.map(({ text = '' }, i) => ({
        runtime: text,
        ...(described[i] as Description),
      }));
    const listed = await listFiles(host, files, flags.set);
    const comparisons = select(listed.comparisons, flags.grep);
    report.failures = listed.failures;
    if (comparisons.length === 0) {
      if (listed.failures.length > 0) return;
      throw new Stop(
        listed.comparisons.length > 0
          ? 'no bench matches --grep. List them with --dry.'
          : `the files declare no benches. ${UNSEEN} Otherwise add one: bench('name', () => work()).`,
        1,
      );
    }
    if (listed.failures.length === 0) checkOverrides(flags, listed.comparisons);
    if (flags.dry) {
      const paths = comparisons.flatMap(({ path, benches }) =>
        benches.map(({ name }) => `${oneLine(benchPath(path, name))}\n`),
      );
      return void process.stdout.write(paths.join(''));
    }
    const { against, failSlower } = flags;
    const tree = against
      ? await prepareBase(against, flags, { ...listed, comparisons }, progress)
      : undefined;
    if (tree)
      report.against = {
        base: tree.label,
        sameWithin: sameWithin(failSlower),
        failSlower,
        warnings: tree.warnings,
      };
    const shortestMs = Math.max(...hosts.map((one) => one.shortestMs));
    const tasks = tasksFor(samplersFor(comparisons, runtimes, flags, tree), flags);
    await follow(new Planner(tasks, flags, shortestMs), report, watchers);
    if (flags.profile) await profileAll(tasks, report, { folder, inHead: tree?.inHead ?? String }, watchers);
  } finally {
    for (const { close } of runtimes) close();
  }
}
