// Replaces the timing of the real `mitata`, whose class for a bench keeps its arguments and options.
// By its path, as under Bun the bare name leads here.
import * as mitata from 'mitata/src/main.mjs';
import { detectEngine } from '../../../common/host/engine.ts';
import { type Callable, isThenable, tagOf } from '../../../common/values/kind.ts';
import {
  bridge,
  here,
  nameOf,
  refusing,
  type TimedAlone,
  type ToolBench,
  unmeasured,
  zeros,
} from './bridge.ts';

type MitataArgs = Record<string, unknown>;
/** What a generator yields in place of a function. Its numbered members make the arguments. */
type Plan = Record<number, Callable> & { bench?: Callable; manual?: Callable; concurrency?: number };

interface Trial {
  f: Callable;
  _name: string;
  _args: Record<string, unknown[]>;
  _group: number;
  _highlight: unknown;
  flags: number;
  stack?: string;
}

interface Collection {
  path: string[];
  types: string[];
  trials: Trial[];
}

const refuseIterator = refusing(
  "mitata's iterator benches",
  'Make it a generator that yields the body of its loop.',
);
const refuseManual = refusing(
  "mitata's manual timing",
  'Yield {bench}, and make its arguments in [0]() and so on.',
);
const refuseConcurrency = refusing("mitata's concurrency", 'Start the calls in the bench, with Promise.all.');

let open: Collection = { path: [], types: [], trials: [] };
let collections = [open];

function timedFrom(yielded: unknown, args: MitataArgs): TimedAlone {
  const plan = (yielded ?? {}) as Plan;
  if (plan.manual) refuseManual();
  if (Number(plan.concurrency ?? args.concurrency) > 1) refuseConcurrency();
  const fn = typeof yielded === 'function' ? (yielded as Callable) : plan.bench;
  if (!fn) throw new TypeError('The generator must yield a function, or an object with one as "bench".');
  const makers = fn === plan.bench ? Array.from({ length: fn.length }, (_, i) => plan[i] as Callable) : [];
  const inputs = (): unknown => {
    const made = makers.map((make) => make());
    return made.some(isThenable) ? Promise.all(made) : made;
  };
  return { fn, inputs: makers.length > 0 ? inputs : undefined };
}

/** Its text, and its place in the list where that alone would not tell it from another. */
function labelOf(key: string, values: unknown[], i: number): string {
  const alike = values.filter((value) => String(value) === String(values[i]));
  return `${key}=${values[i]}${alike.length > 1 ? ` #${i + 1}` : ''}`;
}

/** A bench for each combination of its arguments, which `labels` spell out. */
function variantsOf(trial: Trial): (ToolBench & { args: MitataArgs; label: string })[] {
  const { f: fn, _name: title, _args: grid, stack = '' } = trial;
  const combinations = Object.entries(grid).reduce<{ args: MitataArgs; labels: string[] }[]>(
    (all, [key, values]) =>
      values.flatMap((value, i) =>
        all.map(({ args, labels }) => ({
          args: { ...args, [key]: value },
          labels: [...labels, labelOf(key, values, i)],
        })),
      ),
    [{ args: {}, labels: [] }],
  );
  return combinations.map(({ args, labels }) => {
    const name = Object.entries(args).reduce(
      (text, [key, value]) => text.replaceAll(`$${key}`, String(value)),
      nameOf(title),
    );
    const bench = { name, stack, args, label: labels.join(', ') };
    if (!tagOf(fn).endsWith('GeneratorFunction'))
      return { ...bench, fn: fn.length > 0 ? refuseIterator : fn };
    return {
      ...bench,
      fn,
      *around(time) {
        const life = fn({ get: (key: string) => args[key] }) as Iterator<unknown>;
        yield time(timedFrom(((yield life.next()) as IteratorResult<unknown>).value, args));
        yield life.next();
      },
    };
  });
}

/** Only benches with the same arguments are rivals. */
async function runCollection({ path, trials }: Collection): Promise<void> {
  const all = trials.flatMap(variantsOf);
  const rivalsOf = (label: string): ToolBench[] => all.filter((variant) => variant.label === label);
  const labels = [...new Set(all.map(({ label }) => label))];
  for (const label of labels.filter((label) => rivalsOf(label).length > 1))
    await bridge().run(label ? [...path, label] : path, rivalsOf(label));
  await bridge().run(
    path,
    all.filter(({ label }) => rivalsOf(label).length === 1),
    { rivals: false },
  );
}

const stats = (): object =>
  unmeasured({ ...zeros('min max avg p25 p50 p75 p99 p999 ticks'), samples: [], kind: 'fn' });

function resultOf(trial: Trial): object {
  const { _name: alias, _args: args, _group: group, _highlight: highlight, flags } = trial;
  const runs = variantsOf(trial).map(({ name, args }) => ({ name, args, stats: stats() }));
  const kind = ['static', 'args'][Object.keys(args).length] ?? 'multi-args';
  const style = { highlight, compact: !!(flags & mitata.flags.compact) };
  return {
    kind,
    alias,
    name: alias,
    args,
    group,
    runs,
    stats: stats(),
    style,
    baseline: !!(flags & mitata.flags.baseline),
  };
}

/** The name may be left out, or be in an object as before version 1. */
const grouping =
  (type: string) =>
  (first: unknown, body = first as Callable): unknown => {
    const name =
      first === body ? '' : ((first as { name?: string }).name ?? (typeof first === 'string' && first));
    const outer = open;
    open = {
      path: name ? [...outer.path, nameOf(name)] : outer.path,
      types: [type, ...outer.types],
      trials: [],
    };
    collections.push(open);
    const leave = (): void => {
      open = outer;
    };
    const result = body();
    return isThenable(result) ? result.then(leave) : leave();
  };

/** The real one first spends seconds on timing empty functions, in every process. */
async function run({
  filter = /^/,
  observe = Object,
}: {
  filter?: RegExp;
  observe?: Callable;
} = {}): Promise<object> {
  // As in mitata, the caller goes on before the first bench starts.
  await undefined;
  const chosen = collections.map((one) => ({
    ...one,
    trials: one.trials.filter(({ _name }) => filter.test(_name)),
  }));
  open = { path: [], types: [], trials: [] };
  collections = [open];
  for (const collection of chosen) await runCollection(collection);
  const { engine, version } = detectEngine();
  const { arch, platform } = globalThis.process ?? {};
  const noop = { fn: stats(), iter: stats(), fn_gc: stats() };
  const cpu = unmeasured({ name: null, freq: 0 });
  return {
    context: {
      now: Date.now(),
      arch: arch ? `${arch}-${platform}` : null,
      runtime: engine.toLowerCase(),
      version,
      cpu,
      noop,
    },
    layout: chosen.map(({ path, types }) => ({ name: path.at(-1) ?? null, types })),
    benchmarks: chosen.flatMap(({ trials }) => trials.map((trial) => observe(resultOf(trial)))),
  };
}

/** Before version 1 it had no class for a bench, nor `do_not_optimize`, so our own copy supplies those. */
export function adapt(real: Partial<typeof mitata>): object {
  bridge().script();
  const { B, do_not_optimize } = { ...mitata, ...real } as unknown as {
    B: new (name: string, fn: unknown) => Trial;
    do_not_optimize: Callable;
  };
  B.prototype.run = async function (this: Trial): Promise<object> {
    await runCollection({ path: [], types: [], trials: [this] });
    return resultOf(this);
  };
  const bench = (first: unknown, fn = first): Trial => {
    const trial = Object.assign(new B(nameOf(first), fn), {
      stack: here(),
      _group: collections.indexOf(open),
    });
    open.trials.push(trial);
    return trial;
  };
  const types = { group: 'g', summary: 's', boxplot: 'x', barplot: 'b', lineplot: 'l' };
  const groups = Object.entries(types).map(([name, type]) => [name, grouping(type)]);
  const measure = refusing("mitata's measure()", 'Use bench() and run().');
  return { ...Object.fromEntries(groups), B, bench, baseline: bench, run, measure, do_not_optimize };
}
