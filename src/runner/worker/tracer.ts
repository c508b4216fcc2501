// Counts the work that a bench's calls do, which shows whether it finds what another bench left behind.
import type { Callable } from '../../common/values/kind.ts';
import type { BatchWrapper } from '../../engine/measure/loop/timing.ts';

/** Past the first call, which may set things up, and far enough apart to show work that varies. */
const TRACED_BATCHES = [1, 2, 8];
const STEADY_WITHIN = 1.05;
/** A built-in search runs the same code of the user's whether it finds anything or not. */
const SEARCHES: [object, string[]][] = [
  [Map.prototype, ['get', 'has']],
  [Set.prototype, ['has']],
  [Array.prototype, ['includes', 'indexOf']],
];
const isMiss = (result: unknown): boolean => result === undefined || result === false || result === -1;

/** Returns a function that puts the methods back, and says how many searches found something. */
function countFinds(): () => number {
  let finds = 0;
  const apply = (search: Callable, self: unknown, args: unknown[]): unknown => {
    const result = Reflect.apply(search, self, args);
    if (!isMiss(result)) finds++;
    return result;
  };
  const originals = SEARCHES.flatMap(([owner, names]) =>
    names.map((name) => ({ owner, name, search: Reflect.get(owner, name) as Callable })),
  );
  for (const { owner, name, search } of originals) Reflect.set(owner, name, new Proxy(search, { apply }));
  return () => {
    for (const { owner, name, search } of originals) Reflect.set(owner, name, search);
    return finds;
  };
}

export class Tracer {
  private batches = 0;
  /** For each measure, its figure per call in each traced batch. */
  private readonly seen: [code: number[], finds: number[]] = [[], []];

  constructor(private readonly codeRun = (): number => 0) {}

  get work(): (number | null)[] {
    return this.seen.map((figures) =>
      figures.length > 1 && Math.max(...figures) <= STEADY_WITHIN * Math.min(...figures)
        ? Math.min(...figures)
        : null,
    );
  }

  readonly through: BatchWrapper = (calls, time) =>
    TRACED_BATCHES.includes(this.batches++) ? this.traced({ ...calls, leadInMs: 0 }, time) : time(calls);

  private *traced(...[calls, time]: Parameters<BatchWrapper>): ReturnType<BatchWrapper> {
    this.codeRun();
    const stopCounting = countFinds();
    try {
      return yield* time(calls);
    } finally {
      this.seen[1].push(stopCounting() / calls.count);
      this.seen[0].push(this.codeRun() / calls.count);
    }
  }
}
