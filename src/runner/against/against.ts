// Measures the working tree and a base now, in pairs of workers that take short turns.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Row, SweepRow } from '../../types.ts';
import type { Flags } from '../cli/flag-rules.ts';
import type { Progress } from '../cli/terminal.ts';
import { isOurs } from '../errors.ts';
import { locateLoadError } from '../hosts/bundle.ts';
import type { Host } from '../hosts/host.ts';
import { type Outcome, Turns } from '../hosts/supervise.ts';
import type { Planned } from '../listing.ts';
import { poolComparison } from '../pool/pool.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import type { Allowance } from '../repeat.ts';
import type { AgainstSummary, SuiteReport } from '../reports/types.ts';
import { type JobSettings, Sampler } from '../sampler.ts';
import { BaseTree } from './base-tree.ts';
import { ownPath } from './borrow.ts';
import { changeOf, type Obstacle } from './changes.ts';
import { git } from './git.ts';
import { type Judgement, nextBenches, type Standard, sameBand } from './judge.ts';

interface Context {
  flags: Flags;
  comparisons: Planned[];
  settings: JobSettings;
  progress: Progress;
  openHost: (cwd: string) => Host;
}

export class Against {
  readonly summary: AgainstSummary;
  private readonly standard: Standard;
  private readonly host: Host;

  private constructor(
    private readonly tree: BaseTree,
    private readonly context: Context,
  ) {
    const { failSlower } = context.flags;
    const benches = context.comparisons.reduce(
      (count, { benches, cells }) => count + benches.length * cells,
      0,
    );
    this.standard = { benches, failSlower };
    this.summary = {
      base: tree.label,
      sameWithin: sameBand(this.standard),
      failSlower,
      warnings: tree.warnings,
    };
    this.host = context.openHost(tree.cwd);
  }

  static async prepare(context: Context): Promise<Against> {
    const { flags, progress } = context;
    const tree = new BaseTree(flags.against as string);
    progress.begin(`Preparing ${tree.label}`);
    await tree.prepare(flags.prepare, progress.print);
    progress.end();
    // All are put there first, as one may import another.
    for (const file of new Set(context.comparisons.map(({ file }) => file))) tree.adopt(file);
    return new Against(tree, context);
  }

  async compare(
    planned: Planned,
    head: Sampler,
    allowance: Allowance,
  ): Promise<Pick<SuiteReport, 'rows' | 'open' | 'changes'>> {
    const file = this.tree.twinOf(planned.file);
    const base = new Sampler(this.host, planned, this.context.settings, file);
    let obstacle: Obstacle | undefined;
    const assess = () => {
      const keyOf = ([first]: Row[]): string =>
        JSON.stringify([first?.name, (first as SweepRow | undefined)?.params]);
      const baseRows = new Map(
        base.samples
          .cells()
          .flat()
          .map((rows) => [keyOf(rows), rows]),
      );
      return head.samples.cells().flatMap((benches) =>
        benches.map((rows) => {
          // A bench that crashed in the base's first process has no combinations there.
          const own =
            baseRows.get(keyOf(rows)) ?? baseRows.get(JSON.stringify([rows[0]?.name, undefined])) ?? [];
          return { rows, ...changeOf({ head: rows, base: own, obstacle }, this.standard, allowance.reach) };
        }),
      );
    };
    for (
      let names = head.samples.working;
      names.length > 0 && allowance.allows(false, names.length / planned.benches.length);
    ) {
      const shared = obstacle ? [] : names.filter((name) => base.samples.working.includes(name));
      const turns = shared.length > 0 ? new Turns(allowance.runs) : undefined;
      const [now, before] = await Promise.all([head.run(names, turns), turns && base.run(shared, turns)]);
      if (now.failed) await head.blame(names, now.failed);
      else if (before?.failed?.stage === 'load')
        obstacle = await this.whyNotLoaded(file, before.failed.error, now.imported);
      else if (before?.failed) await base.blame(shared, before.failed);
      // Only whole pairs count, or the two sides' samples would fall out of step.
      if (now.measured && (obstacle || !before?.failed)) {
        if (before?.measured) obstacle = this.sharedCode(file, before);
        head.keep(now.measured);
        if (before?.measured) base.keep(before.measured);
        allowance.count();
      }
      const judged = new Map<string, Judgement[]>();
      for (const { change, judgement } of allowance.runs > 0 ? assess() : [])
        if (judgement) judged.set(change.name, [...(judged.get(change.name) ?? []), judgement]);
      names =
        allowance.fixed || allowance.runs === 0 ? head.samples.working : nextBenches(judged, allowance.runs);
    }
    const all = assess();
    // Benches get different numbers of pairs, so they are not ranked against each other.
    const rows = all.flatMap(({ rows: own }) => poolComparison([own], planned.rivals, allowance.reach).rows);
    return { rows, open: [], changes: all.map(({ change }) => change) };
  }

  /** Whether the two sides ran the very same files, which says nothing about a change. */
  private sharedCode(file: BenchFile, { imported }: Outcome): Obstacle | undefined {
    const { root, headRoot } = this.tree;
    const inBase = (path: string): boolean => !relative(root, path).startsWith('..');
    const leak = imported.find(
      (path) => !inBase(path) && ownPath(headRoot, path) !== undefined && !isOurs(path),
    );
    if (leak) {
      const note = `The base loaded the working tree's ${ownPath(headRoot, leak)}, so both sides ran the same file. Import it by a relative path, or add --prepare "npm ci".`;
      return { verdict: 'failed', note };
    }
    if (imported.some((path) => inBase(path) && path !== file.path)) return undefined;
    return {
      verdict: 'unsure',
      note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
    };
  }

  private async whyNotLoaded(file: BenchFile, thrown: Failure, headImports: string[]): Promise<Obstacle> {
    const { root, headRoot } = this.tree;
    const absent = headImports
      .flatMap((path) => (isOurs(path) ? [] : (ownPath(headRoot, path) ?? [])))
      .filter((own) => !existsSync(join(root, own)));
    const built = absent.find((own) => git(headRoot, ['check-ignore', '--quiet', '--', own]) !== undefined);
    if (built)
      return {
        verdict: 'failed',
        note: `The base has no ${built}, which git ignores. Build it there, as with --prepare "npm ci && npm run build".`,
      };
    const { message } = await locateLoadError(file, thrown);
    return {
      verdict: 'new',
      note: `Only the working tree can load its file. In the base: ${message.split('\n')[0]?.replaceAll(root, '.')}`,
    };
  }
}
