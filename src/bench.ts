// `timer-js/bench`. The runner puts the real functions in place, so any copy of this file reaches the same ones.
import type { BenchApi } from './types/bench.ts';

function outsideRunner(): never {
  throw new Error(
    'timer-js/bench: a benchmark file is run by the runner. Type: npx --no -- timer-js path/to/file',
  );
}

const refuse = Object.assign(outsideRunner, { only: outsideRunner, skip: outsideRunner });
const api = (globalThis as Record<symbol, Partial<BenchApi> | undefined>)[Symbol.for('timer-js/bench')] ?? {};

export const {
  suite = refuse,
  bench = refuse,
  before = refuse,
  after = refuse,
  beforeEach = refuse,
  afterEach = refuse,
}: Partial<BenchApi> = api;
