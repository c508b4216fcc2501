// Flattens a file's suites into comparisons.
import { orElse } from '../../common/values/kind.ts';
import { checkArgs } from '../../engine/check/args.ts';
import { distinct } from '../../engine/check/functions.ts';
import { checkGrid, type GridPoint } from '../../engine/check/grid.ts';
import type { BenchOptions, SuiteOptions } from '../../types/bench.ts';
import type { ListedComparison, Overrides } from '../protocol/messages.ts';
import type { Declared, Suite } from './registry.ts';

export interface DeclaredComparison {
  listed: Omit<ListedComparison, 'key' | 'cells'>;
  /** From the file down to the suite itself. */
  suites: Suite[];
  options: SuiteOptions;
  benches: Map<string, Declared<BenchOptions>>;
  /** Set if the script that runs it does not wait. */
  synchronous?: boolean;
}

/** A suite's own way of giving arguments replaces the one that it would inherit. */
function inherit(outer: SuiteOptions, own: SuiteOptions): SuiteOptions {
  const { args: _args, inputs: _inputs, grid: _grid, makeArgs: _makeArgs, ...rest } = outer;
  const replaces = 'args' in own || 'inputs' in own;
  return { ...(replaces ? rest : own.grid ? { ...rest, makeArgs: outer.makeArgs } : outer), ...own };
}

function checkArguments(
  { name, stack, options: own }: Suite,
  { args, grid, makeArgs, inputs, rivals, together, cold, memory }: SuiteOptions,
  count: number,
): void {
  const label = `suite "${name}"`;
  try {
    for (const [key, value] of Object.entries({ rivals, together, cold }))
      if (value !== undefined && typeof value !== 'boolean')
        throw new TypeError(`${label}: "${key}" must be true or false.`);
    if (cold && (together || memory))
      throw new TypeError(
        `${label}: "cold" gives each bench a process with no other calls in it, so it can't go with "${together ? 'together' : 'memory'}". Leave one out.`,
      );
    if (!grid !== (typeof makeArgs !== 'function'))
      throw new TypeError(
        `${label}: "grid" and "makeArgs" go together, as in {grid: {size: [10, 100]}, makeArgs: ({size}) => [size]}.`,
      );
    if (grid && args !== undefined)
      throw new TypeError(`${label}: got both "args" and "grid". Have makeArgs return them all.`);
    if (grid) checkGrid(grid, count);
    checkArgs(label, args, { inputs, vary: own.vary });
  } catch (error) {
    throw Object.assign(error as Error, { stack });
  }
}

/** The benches directly in the last of `suites`, if there are any. */
export function comparisonOf(suites: Suite[], options: SuiteOptions): DeclaredComparison | undefined {
  const suite = suites.at(-1) as Suite;
  const names = distinct(suite.benches.map(({ name }) => name));
  const benches = new Map(
    suite.benches.flatMap((bench, i) =>
      bench.mark === 'skip' ? [] : [[names[i] as string, bench] as const],
    ),
  );
  if (benches.size === 0) return undefined;
  checkArguments(suite, options, benches.size);
  // A mark further in narrows an outer suite's.
  const inOnly =
    suites.some(({ mark }) => mark === 'only') && !suite.benches.some(({ mark }) => mark === 'only');
  const listed: DeclaredComparison['listed'] = {
    path: suites.slice(1).map(({ name }) => name),
    rivals: options.rivals !== false,
    adapted: suite.benches.some(({ adapted }) => adapted),
    together: options.together,
    cold: options.cold,
    calls: options.calls,
    duration: options.duration,
    benches: [...benches].map(([name, { stack, mark }]) => ({
      name,
      stack,
      only: inOnly || mark === 'only',
    })),
  };
  return { listed, suites, options, benches };
}

/** The combinations of its grid, with the values of `--set`. None if it has no grid. */
export function gridOf(
  { options: { grid }, benches }: DeclaredComparison,
  overrides: Overrides,
): GridPoint[] {
  const parsed = (text: string, values: readonly unknown[]): unknown =>
    values.every((value) => typeof value === 'string') ? text : orElse(() => JSON.parse(text), text);
  const entries = Object.entries(grid ?? {}).map(([key, values]) => [
    key,
    Object.hasOwn(overrides, key) ? (overrides[key] as string[]).map((text) => parsed(text, values)) : values,
  ]);
  return grid ? checkGrid(Object.fromEntries(entries), benches.size) : [];
}

export function comparisonsIn(
  suite: Suite,
  outer: Suite[] = [],
  options: SuiteOptions = {},
): DeclaredComparison[] {
  const suites = [...outer, suite];
  const own = comparisonOf(suites, options);
  const inner = suite.suites.flatMap((child) =>
    comparisonsIn(child, suites, inherit(options, child.options)),
  );
  return own ? [own, ...inner] : inner;
}

export function skippedIn({ benches, suites, tests }: Suite): string[][] {
  const marked = [...benches, ...suites, ...tests].filter(({ mark }) => mark === 'skip');
  return [
    ...marked.map(({ name }) => [name]),
    ...suites.flatMap((suite) => skippedIn(suite).map((path) => [suite.name, ...path])),
  ];
}
