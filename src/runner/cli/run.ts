// One invocation, from the files to the filled report.
import { cpus, type } from 'node:os';
import { version } from '../../api/version.ts';
import { detectEngine } from '../../common/host/engine.ts';
import { sum } from '../../common/math.ts';
import { oneLine } from '../../common/text/wording.ts';
import { BaseTree } from '../against/base-tree.ts';
import { changedInputs } from '../against/inputs.ts';
import { Obstacles } from '../against/obstacles.ts';
import { Stop } from '../errors.ts';
import { BrowserHost } from '../hosts/browser-host.ts';
import type { Host } from '../hosts/host.ts';
import { NodeHost } from '../hosts/node-host.ts';
import { confidenceSequence, studentT } from '../judge/sequence.ts';
import { VariancePool } from '../judge/variance-pool.ts';
import { benchPath, listFiles, type Planned, select } from '../listing.ts';
import { PairedTask } from '../plan/paired-task.ts';
import { PlainTask } from '../plan/plain-task.ts';
import { Planner } from '../plan/planner.ts';
import type { ComparisonTask } from '../plan/task.ts';
import { profileAll } from '../profile/profiling.ts';
import { sizeOf } from '../protocol.ts';
import type { Report } from '../reports/types.ts';
import { Sampler } from '../samples/sampler.ts';
import { findFiles } from './files.ts';
import type { Flags } from './flag-rules.ts';
import { follow, type Watchers } from './follow.ts';
import { inlineFile } from './inline.ts';
import { didYouMean } from './suggest.ts';
import type { Progress } from './terminal.ts';
import { writable } from './writable.ts';

export function emptyReport({ browser }: Flags): Report {
  const machine = {
    cpu: cpus()[0]?.model.trim() ?? 'unknown',
    cores: cpus().length,
    os: `${type()} ${process.arch}`,
  };
  const engine = browser ? { engine: browser, version: '' } : detectEngine();
  return {
    formatVersion: 1,
    environment: { ...engine, clockStepMs: null, timerVersion: version, ...machine },
    suites: [],
    failures: [],
  };
}

function checkOverrides({ set = {} }: Flags, comparisons: Planned[]): void {
  const known = [...new Set(comparisons.flatMap(({ gridKeys }) => gridKeys))];
  const unknown = Object.keys(set).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new Stop(
    `--set names "${unknown}", which no grid has. ${didYouMean(unknown, known) || `The parameters are: ${known.join(', ') || 'none'}.`}`,
  );
}

/** Prepares the base, if there is one. */
async function tasksFor(
  { comparisons, imported }: { comparisons: Planned[]; imported: string[] },
  host: Host,
  openHost: (cwd: string) => Host,
  flags: Flags,
  report: Report,
  progress: Progress,
): Promise<{ tasks: ComparisonTask[]; tree?: BaseTree }> {
  const { against, failSlower, memory, vary, set: overrides = {} } = flags;
  const settings = { overrides, memory, vary };
  const criticalValue = flags.runs ? studentT : confidenceSequence;
  const headOf = (planned: Planned): Sampler => new Sampler(host, planned, settings, report.environment);
  if (!against)
    return { tasks: comparisons.map((planned) => new PlainTask(planned, headOf(planned), criticalValue)) };
  const tree = new BaseTree(against);
  progress.begin(`Preparing ${tree.label}`);
  await tree.prepare(flags.prepare, imported, progress.print);
  progress.end();
  const files = [...new Set(comparisons.map(({ file }) => file))];
  // All are put there first, as one may import another.
  for (const file of files) tree.adopt(file);
  tree.warnings.push(...changedInputs(tree, files));
  const variances = new VariancePool(sum(comparisons.map(sizeOf)), criticalValue, failSlower);
  report.against = {
    base: tree.label,
    sameWithin: variances.sameWithin,
    failSlower,
    warnings: tree.warnings,
  };
  const baseHost = openHost(tree.cwd);
  const tasks = comparisons.map((planned) => {
    const file = tree.twinOf(planned.file);
    const base = new Sampler(baseHost, { ...planned, file }, settings, report.environment);
    return new PairedTask(planned, headOf(planned), base, new Obstacles(tree, file), variances);
  });
  return { tasks, tree };
}

export async function run(flags: Flags, report: Report, watchers: Watchers): Promise<void> {
  const { browser } = flags;
  const { progress } = watchers;
  const folder = flags.profileDir && writable('folder', '--profile-dir', flags.profileDir);
  const files = flags.eval ? [await inlineFile(flags.eval, flags.setup ?? '')] : findFiles(flags);
  const hosts: Host[] = [];
  const openHost = (cwd?: string): Host => {
    hosts.push(browser ? new BrowserHost(browser, progress.print, cwd) : new NodeHost(progress.print, cwd));
    return hosts.at(-1) as Host;
  };
  try {
    const host = openHost();
    const listed = await listFiles(host, files);
    const comparisons = select(listed.comparisons, flags.grep);
    report.failures = listed.failures;
    if (comparisons.length === 0) {
      if (listed.failures.length > 0) return;
      throw new Stop(
        listed.comparisons.length > 0
          ? 'no bench matches --grep. List them with --dry.'
          : "the files declare no benches. Add one: bench('name', () => work()).",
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
    const { tasks, tree } = await tasksFor(
      { ...listed, comparisons },
      host,
      openHost,
      flags,
      report,
      progress,
    );
    await follow(new Planner(tasks, flags, host.shortestMs), report, watchers);
    if (flags.profile) await profileAll(tasks, report, { folder, inHead: tree?.inHead ?? String }, watchers);
  } finally {
    for (const host of hosts) host.close();
  }
}
