// One invocation, from the files to the filled report.
import { cpus, type } from 'node:os';
import { version } from '../../api/version.ts';
import { detectEngine } from '../../measure/engine.ts';
import { BaseTree } from '../against/base-tree.ts';
import { Stop, shownPath } from '../errors.ts';
import { BrowserHost } from '../hosts/browser-host.ts';
import { findBrowser } from '../hosts/browsers.ts';
import type { Host } from '../hosts/host.ts';
import { NodeHost } from '../hosts/node-host.ts';
import { sameBand, standardFor } from '../judge/changes.ts';
import { lookingAlways, lookingOnce } from '../judge/sequence.ts';
import { benchPath, listFiles, type Planned, select } from '../listing.ts';
import { PairedTask } from '../plan/paired-task.ts';
import { PlainTask } from '../plan/plain-task.ts';
import { Planner } from '../plan/planner.ts';
import type { Task } from '../plan/task.ts';
import { type Report, titleOf } from '../reports/types.ts';
import { Sampler } from '../samples/sampler.ts';
import { findFiles } from './files.ts';
import type { Flags } from './flag-rules.ts';
import { inlineFile } from './inline.ts';
import { didYouMean } from './suggest.ts';
import type { Progress } from './terminal.ts';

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

/** `onSuite` is called each time the report has grown by a part that can be shown already. */
export async function run(
  flags: Flags,
  report: Report,
  progress: Progress,
  onSuite: () => void,
): Promise<void> {
  const { browser, duration, memory } = flags;
  const files = flags.eval ? [await inlineFile(flags.eval, flags.setup ?? '', !!browser)] : findFiles(flags);
  if (browser) findBrowser(browser);
  const hosts: Host[] = [];
  const openHost = (cwd?: string): Host => {
    hosts.push(browser ? new BrowserHost(browser, progress.print) : new NodeHost(progress.print, cwd));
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
        benches.map(({ name }) => `${benchPath(path, name)}\n`),
      );
      return void process.stdout.write(paths.join(''));
    }
    const settings = { overrides: flags.set ?? {}, duration, memory };
    const reach = flags.runs ? lookingOnce : lookingAlways;
    const heads = comparisons.map((planned) => new Sampler(host, planned, settings));
    let tasks: Task[] = heads.map((head) => new PlainTask(head.planned, head, reach));
    if (flags.against) {
      const { failSlower } = flags;
      const tree = new BaseTree(flags.against);
      progress.begin(`Preparing ${tree.label}`);
      await tree.prepare(flags.prepare, progress.print);
      // All are put there first, as one may import another.
      for (const file of new Set(comparisons.map(({ file }) => file))) tree.adopt(file);
      report.against = {
        base: tree.label,
        sameWithin: sameBand(failSlower),
        failSlower,
        warnings: tree.warnings,
      };
      const count = comparisons.reduce((sum, { benches, cells }) => sum + benches.length * cells, 0);
      const baseHost = openHost(tree.cwd);
      tasks = heads.map((head) => {
        const base = new Sampler(baseHost, head.planned, settings, tree.twinOf(head.planned.file));
        return new PairedTask(head.planned, head, base, tree, standardFor(count, reach, failSlower));
      });
    }
    const whereOf = ({ planned }: Task) => ({ file: shownPath(planned.file.path), path: planned.path });
    const planner = new Planner(tasks, flags);
    for (let shown: Task | undefined; ; ) {
      const step = planner.next();
      for (const task of tasks.slice(report.suites.length, planner.finished)) {
        progress.end();
        Object.assign(report.environment, heads[report.suites.length]?.environment);
        report.suites.push({
          ...whereOf(task),
          runs: task.runs,
          rivals: task.planned.rivals,
          ...task.result(),
        });
        if (!flags.against) onSuite();
      }
      if (!step) return;
      const { task, benches } = step;
      if (task !== shown)
        progress.begin(`[${planner.finished + 1}/${tasks.length}] ${titleOf(whereOf(task))}`);
      shown = task;
      progress.update(`run ${task.runs + 1}`);
      const start = performance.now();
      await task.run(benches);
      planner.record(performance.now() - start);
    }
  } finally {
    for (const host of hosts) host.close();
  }
}
