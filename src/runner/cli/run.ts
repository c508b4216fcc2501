// One invocation, from the files to the filled report.
import { cpus, type } from 'node:os';
import { version } from '../../api/version.ts';
import { detectEngine } from '../../measure/engine.ts';
import { Against } from '../against/against.ts';
import { Stop, shownPath } from '../errors.ts';
import { BrowserHost } from '../hosts/browser-host.ts';
import { findBrowser } from '../hosts/browsers.ts';
import type { Host } from '../hosts/host.ts';
import { NodeHost } from '../hosts/node-host.ts';
import { benchPath, listFiles, type Planned, select } from '../listing.ts';
import { Allowance, repeat } from '../repeat.ts';
import { type Report, titleOf } from '../reports/types.ts';
import { Sampler } from '../sampler.ts';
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
    const against = flags.against
      ? await Against.prepare({ flags, comparisons, settings, progress, openHost })
      : undefined;
    report.against = against?.summary;
    for (const [i, planned] of comparisons.entries()) {
      const where = { file: shownPath(planned.file.path), path: planned.path };
      progress.begin(`[${i + 1}/${comparisons.length}] ${titleOf(where)}`);
      const sampler = new Sampler(host, planned, settings);
      const allowance = new Allowance(flags, (count) => progress.update(`run ${count}`));
      const result = await (against?.compare(planned, sampler, allowance) ??
        repeat(sampler, planned.rivals, allowance));
      progress.end();
      Object.assign(report.environment, sampler.environment);
      report.suites.push({ ...where, runs: allowance.runs, rivals: planned.rivals, ...result });
      if (!against) onSuite();
    }
  } finally {
    for (const host of hosts) host.close();
  }
}
