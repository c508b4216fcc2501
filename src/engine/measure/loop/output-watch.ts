// Counts what calls add to the console, the page and a replayed app's state, for as long as every batch adds to them.
import { type Keyed, orElse } from '../../../common/values/kind.ts';
import type { Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Timing } from './timing.ts';

const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table', 'trace'];
/** Fewer do no harm. */
const MIN_COUNT = 100;
/** Even a call that adds more than the limit is timed this often. */
const MIN_CALLS = 10;

interface Counter {
  kind: NonNullable<Track['output']>['kind'];
  /** As many as a console or a page takes without freezing. */
  limit: number;
  count: number;
  /** It goes on while calls add more than this, on average. */
  least: number;
  /** Starts counting. The function returned stops, and gives the count. */
  open(): (calls: number) => number;
}

/** Runs can overlap, so they share one set of wrappers, which the last of them removes. */
const logged = { lines: 0, watchers: 0, undoings: [] as (() => unknown)[] };

function countLines(): () => number {
  const methods = (globalThis.console ?? {}) as unknown as Keyed;
  for (const name of logged.watchers++ === 0 ? CONSOLE_METHODS : []) {
    const real = methods[name];
    if (typeof real !== 'function') continue;
    const counting = new Proxy(real, { apply: (...call) => ++logged.lines && Reflect.apply(...call) });
    Reflect.set(methods, name, counting);
    logged.undoings.push(() => methods[name] === counting && Reflect.set(methods, name, real));
  }
  const before = logged.lines;
  return () => {
    if (--logged.watchers === 0) for (const undo of logged.undoings.splice(0)) undo();
    return logged.lines - before;
  };
}

function countNodes(): () => number {
  const nodes = (): number =>
    orElse(() => document.evaluate('count(//node())', document).numberValue, 0) ||
    document.getElementsByTagName('*').length;
  const before = nodes();
  return () => nodes() - before;
}

export class OutputWatch {
  private counters: Counter[] = [{ kind: 'lines', limit: 1_000, count: 0, least: 0.5, open: countLines }];
  /** These start after the first batch, which may build an index once. */
  private readonly later: Counter[] = [];
  private calls = 0;

  /** Hooks may be what clears the page, so beside them it is not watched. */
  constructor(isHooked: boolean, countItems?: Counter['open']) {
    if (!isHooked && typeof globalThis.document?.getElementsByTagName === 'function')
      this.counters.push({ kind: 'nodes', limit: 20_000, count: 0, least: 0.5, open: countNodes });
    if (!isHooked && countItems)
      this.later.push({ kind: 'items', limit: 1_000, count: 0, least: 0, open: countItems });
  }

  /** How many calls fit within the limits. */
  get callLimit(): number {
    const limits = this.counters.map(
      ({ limit, count }) => Math.ceil((limit * this.calls) / count) || Number.POSITIVE_INFINITY,
    );
    return Math.max(MIN_CALLS, Math.min(...limits));
  }

  get seen(): Pick<Counter, 'kind' | 'count'> | undefined {
    const counter = this.counters.find(({ count }) => count >= MIN_COUNT);
    return counter && { kind: counter.kind, count: counter.count };
  }

  *watch(batch: Steps<Timing>): Steps<Timing> {
    const closers = this.counters.map(({ open }) => open());
    let calls = 0;
    try {
      const timing = yield* batch;
      calls = timing.calls;
      return timing;
    } finally {
      this.calls += calls;
      this.counters = this.counters.filter((counter, i) => {
        const added = closers[i]?.(calls) ?? 0;
        counter.count += added;
        return added > calls * counter.least;
      });
      this.counters.push(...this.later.splice(0));
    }
  }
}
