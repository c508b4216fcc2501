// Chooses the one way in which a file is loaded, before any of it runs: by the project's vitest, or as Node and `tsc` would.

import { failure } from '../errors.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { memoized, NEEDS_COMPILING } from '../protocol/paths.ts';
import type { Print } from '../terminal.ts';
import { EsbuildToolchain } from './esbuild-toolchain.ts';
import { Graph } from './graph.ts';
import { isPortable, scriptFlagsFor } from './node-flags.ts';
import { scanFile } from './scan.ts';
import type { Way } from './toolchain.ts';
import { isListedByVitest, VitestLoading } from './vitest/framework.ts';

const NOT_UTF_8 = failure(
  'The file is not valid UTF-8. If it is in UTF-16 or a legacy code page, save it as UTF-8',
);

export interface LoadPlan extends Way {
  graph: Graph;
  conditions: string[];
  /** From the bench script and `--conditions`. */
  nodeFlags: string[];
  /** Whether it runs as `node file` would run it, as another tool's script expects. */
  main: boolean;
  /** It is one of those, or a file of ours that uses such a tool too. */
  isScript: boolean;
  /** Whether its imports go through our hooks. */
  hooked: boolean;
}

export interface LoadSummary extends Pick<LoadPlan, 'nodeFlags'> {
  /** Files for which this is the same can be listed in one worker. */
  workerKey: string;
}

/** The files of one tree. */
export class Loading {
  private readonly plans = new Map<string, Promise<LoadPlan>>();
  private readonly graphs = new Map<string, Graph>();
  private readonly vitest: VitestLoading;

  constructor(
    private readonly root: string,
    private readonly conditions: string[],
    private readonly print: Print,
  ) {
    this.vitest = new VitestLoading(print);
  }

  /** With no file, it is for a worker that only describes itself. */
  planFor(file: BenchFile = { path: '', code: '' }): Promise<LoadPlan> {
    return memoized(this.plans, file.path, () => this.choose(file));
  }

  async summaryOf(file: BenchFile): Promise<LoadSummary> {
    const { name, prelude, hooked, isScript, nodeFlags, error } = await this.planFor(file);
    return {
      workerKey: JSON.stringify([name, prelude, hooked, nodeFlags, error, isScript && file.path]),
      nodeFlags,
    };
  }

  private async choose({ path, code }: BenchFile): Promise<LoadPlan> {
    const scripted = scriptFlagsFor(path);
    const conditionsOfScript = scripted.flatMap((flag) => /^--conditions=(.*)/.exec(flag)?.[1] ?? []);
    const conditions = this.conditions.length > 0 ? this.conditions : conditionsOfScript;
    const scan = code === undefined ? await scanFile(path, this.root, conditions) : undefined;
    const { tool, isOwn, needsHooks } = scan ?? { tool: 'own', isOwn: true };
    // An import that we can't follow, such as an alias in vitest's config, may lead to vitest.
    const isVitest = tool ? tool === 'vitest' : await isListedByVitest(path, conditions, this.print);
    const plain: Way = {
      name: JSON.stringify(conditions),
      toolchain: new EsbuildToolchain(this.root, conditions),
    };
    const way = isVitest ? await this.vitest.wayFor(path, conditions, plain) : plain;
    const main = !isOwn && !isVitest;
    return {
      ...way,
      main,
      isScript: main || tool === 'script',
      conditions,
      graph: memoized(this.graphs, way.name, () => new Graph(this.root, way.toolchain)),
      hooked: main || tool !== 'own' || needsHooks || NEEDS_COMPILING.test(path),
      nodeFlags: [
        ...scripted.filter(
          (flag) => !flag.startsWith('--conditions=') && (isPortable(flag) || (scan && !isVitest)),
        ),
        ...conditions.map((name) => `--conditions=${name}`),
      ],
      error: scan?.isNotText ? NOT_UTF_8 : way.error,
    };
  }
}
