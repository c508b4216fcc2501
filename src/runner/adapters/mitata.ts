// Stands in for the package `mitata`.
import { type Callable, isThenable, tagOf } from '../../common/values/kind.ts';
import { bridge, figures, here, nameOf, refusing, type TimedAlone, type ToolBench } from './bridge.ts';

bridge().script();

type MitataArgs = Record<string, unknown>;
/** What a generator yields in place of a function. Its numbered members make the arguments. */
type Plan = Record<number, Callable> & { bench?: Callable; manual?: Callable; concurrency?: number };

interface Collection {
  path: string[];
  trials: B[];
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

let open: Collection = { path: [], trials: [] };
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

export class B {
  readonly stack: string = here();
  readonly grid: Record<string, unknown[] | null> = {};

  constructor(
    public title: string,
    readonly fn: Callable,
  ) {}

  name(title: string): this {
    this.title = title;
    return this;
  }

  args(first: unknown, values?: unknown[]): this {
    const one = typeof first === 'string' ? { [first]: values } : { x: first };
    Object.assign(this.grid, tagOf(first) === 'Object' ? first : one);
    return this;
  }

  range(name: string, from: number, to: number, factor = 8): this {
    return this.args(
      name,
      steps(from, to, (value) => value * factor),
    );
  }

  dense_range(name: string, from: number, to: number, step = 1): this {
    return this.args(
      name,
      steps(from, to, (value) => value + step),
    );
  }

  readonly gc = (): this => this;
  readonly compact = (): this => this;
  readonly baseline = (): this => this;
  readonly highlight = (): this => this;

  async run(): Promise<object> {
    await runCollection({ path: [], trials: [this] });
    return resultOf(this);
  }
}

function steps(from: number, to: number, next: (value: number) => number): number[] {
  const values: number[] = [];
  for (let value = from; value < to && value !== values.at(-1); value = next(value)) values.push(value);
  return [...values, to];
}

/** A bench for each combination of its arguments, which `label` spells out. */
function variantsOf({ title, fn, grid, stack }: B): (ToolBench & { args: MitataArgs; label: string })[] {
  const combinations = Object.entries(grid).reduce<MitataArgs[]>(
    (all, [key, values]) => values?.flatMap((value) => all.map((args) => ({ ...args, [key]: value }))) ?? all,
    [{}],
  );
  return combinations.map((args) => {
    const entries = Object.entries(args);
    const name = entries.reduce(
      (text, [key, value]) => text.replaceAll(`$${key}`, String(value)),
      nameOf(title),
    );
    const bench = { name, stack, args, label: entries.map((entry) => entry.join('=')).join(', ') };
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
    false,
  );
}

function resultOf(trial: B): object {
  const stats = { ...figures('min max avg p25 p50 p75 p99 p999 ticks'), samples: [] };
  const runs = variantsOf(trial).map(({ name, args }) => ({ name, args, stats }));
  return { alias: trial.title, name: trial.title, args: trial.grid, runs, stats, style: {} };
}

export function bench(first: unknown, fn = first as Callable): B {
  const trial = new B(nameOf(first), fn);
  open.trials.push(trial);
  return trial;
}

/** The name may be left out, or be in an object as before version 1. */
export function group(first: unknown, body = first as Callable): unknown {
  const name =
    first === body ? '' : ((first as { name?: string }).name ?? (typeof first === 'string' && first));
  const outer = open;
  open = { path: name ? [...outer.path, nameOf(name)] : outer.path, trials: [] };
  collections.push(open);
  const leave = (): void => {
    open = outer;
  };
  const result = body();
  return isThenable(result) ? result.then(leave) : leave();
}

export async function run({ filter = /^/ }: { filter?: RegExp } = {}): Promise<object> {
  // As in mitata, the caller goes on before the first bench starts.
  await undefined;
  const chosen = collections.map(({ path, trials }) => ({
    path,
    trials: trials.filter(({ title }) => filter.test(title)),
  }));
  open = { path: [], trials: [] };
  collections = [open];
  for (const collection of chosen) await runCollection(collection);
  const context = { ...figures('now'), cpu: figures('freq'), noop: {} };
  return { context, layout: [], benchmarks: chosen.flatMap(({ trials }) => trials.map(resultOf)) };
}

const sink: { value?: unknown } = { value: null };

export function do_not_optimize(value: unknown): void {
  sink.value = value;
}

export const compact = (body: Callable): unknown => body();
export const measure: Callable = refusing("mitata's measure()", 'Use bench() and run().');
export const flags: object = { compact: 1, baseline: 2 };
export { bench as baseline, group as summary, group as boxplot, group as barplot, group as lineplot };
