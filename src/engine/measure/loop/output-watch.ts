// Counts what calls add to the console and the page, so that a run can end before that does harm.
import { sum } from '../../../common/math.ts';
import { type Keyed, orElse } from '../../../common/values/kind.ts';
import type { CallOutput } from '../../recording.ts';

const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table', 'trace'];
/** Fewer lines or nodes than this do no harm. */
const MIN_COUNT = 100;
/** Even a call that adds more than the limit is timed this often. */
const MIN_CALLS = 10;
/** An open DevTools takes some 50 µs over each change to the page, so it gets through this many in half a ms. */
const CHANGES_PER_MS = 10;

/** Starts counting. The function returned ends that, and returns the count. */
type StartCounting = () => () => number;

interface Counter {
  kind: CallOutput['kind'] | 'changes';
  start: StartCounting;
  /** The most that a console or a page can take without freezing. */
  limit: number;
  /** The counter is dropped after a batch whose calls add no more than this, on average. */
  leastPerCall: number;
  count: number;
}

/** Runs can overlap, so they share one set of wrappers, which the last of them removes. */
const logged = { lines: 0, watchers: 0, undoings: [] as (() => unknown)[] };

const countLines: StartCounting = () => {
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
};

const countNodes: StartCounting = () => {
  const nodes = (): number =>
    orElse(() => document.evaluate('count(//node())', document).numberValue, 0) ||
    document.getElementsByTagName('*').length;
  const before = nodes();
  return () => nodes() - before;
};

const countPageChanges: StartCounting = () => {
  let count = 0;
  const add = (records: MutationRecord[]): void => {
    count += sum(records.map((record) => record.addedNodes.length + record.removedNodes.length || 1));
  };
  const observer = new MutationObserver(add);
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  return () => {
    add(observer.takeRecords());
    observer.disconnect();
    return count;
  };
};

export class OutputWatch {
  private counters: Counter[] = [];
  private calls = 0;

  /** With hooks only the console is watched, since a hook may clear the page. */
  watchOutput(hasHooks: boolean): void {
    this.counters.push({ kind: 'lines', start: countLines, limit: 1_000, leastPerCall: 0.5, count: 0 });
    if (!hasHooks && typeof globalThis.document?.getElementsByTagName === 'function')
      this.counters.push({ kind: 'nodes', start: countNodes, limit: 20_000, leastPerCall: 0.5, count: 0 });
  }

  /** With DevTools open, a second of changes to the page would keep the answer off the screen for a minute. */
  watchPageChanges(durationMs: number): void {
    const limit = CHANGES_PER_MS * durationMs;
    this.counters.push({ kind: 'changes', start: countPageChanges, limit, leastPerCall: -1, count: 0 });
  }

  /** How many calls fit within the limits. */
  get callLimit(): number {
    const limits = this.counters.map(
      ({ limit, count }) => Math.ceil((limit * this.calls) / count) || Number.POSITIVE_INFINITY,
    );
    return Math.max(MIN_CALLS, Math.min(...limits));
  }

  get changedPage(): boolean {
    return this.counters.some(({ kind, count }) => kind === 'changes' && count > 0);
  }

  /** The output that every batch has added to, if there is enough of it to matter. */
  get seen(): Omit<CallOutput, 'stopped'> | undefined {
    for (const { kind, count } of this.counters)
      if (kind !== 'changes' && count >= MIN_COUNT) return { kind, count };
    return undefined;
  }

  /** Starts counting for a batch. The function returned must be called at its end, with the number of its calls. */
  start(): (calls: number) => void {
    const stops = this.counters.map(({ start }) => start());
    return (calls) => {
      this.calls += calls;
      this.counters = this.counters.filter((counter, i) => {
        const added = stops[i]?.() ?? 0;
        counter.count += added;
        return added > calls * counter.leastPerCall;
      });
    };
  }
}
