// What watching costs the app: time on each call, the longest hold-up, and memory.
import { groupBy, median, Targets, table } from '../tables.js';

const MAX_ADDED_NS = 300;
const MAX_RANKING_NS = 200;
const MAX_HOLD_UP_MS = 5;
/** The stated cap, which is beyond what the heaviest call holds. */
const CAP_MB = 32;
const HUGE_MB = 50;
const CALLS = 1e6;
const HUGE_CALLS = 30;
const list = (length, item) => Array.from({ length }, (_, i) => item(i));
const record = (id) => ({ id, name: `user ${id}`, tags: ['a', 'b'] });
const tree = (depth) => (depth ? { left: tree(depth - 1), right: tree(depth - 1) } : record(depth));

/** The method, and the argument of each call. */
const STEADY = {
  numbers: [(x) => x + 1, (i) => i],
  records: [(user) => ({ id: user.id }), record],
  'one list of 1,000 records': [
    (users) => users.length,
    (
      (users) => () =>
        users
    )(list(1000, record)),
  ],
  'async function': [async (x) => x, (i) => i],
  'returns a promise': [(x) => Promise.resolve(x), (i) => i],
};

/** About 50 MB each, but for the last ones, which are as much as is still copied. */
const HUGE = {
  bytes: () => new Uint8Array(HUGE_MB * 1e6),
  text: (i) => `${i}`.padEnd(HUGE_MB * 1e6, 'x'),
  numbers: () => new Array((HUGE_MB * 1e6) / 8).fill(0.5),
  records: () => list(400_000, record),
  'a tree': () => tree(18),
  'a map': () => new Map(list(1e6, (i) => [i, i])),
  'a record of 500,000 keys': () => Object.fromEntries(list(500_000, (i) => [`key${i}`, i])),
  '100 records': () => list(100, record),
  '10,000 numbers': () => list(10_000, Math.random),
  '1 MB of bytes': () => new Uint8Array(1e6),
};

async function collectGarbage() {
  for (let i = 0; i < 2; i++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

async function heldMb() {
  await collectGarbage();
  const { heapUsed, arrayBuffers } = globalThis.process?.memoryUsage() ?? {};
  return (heapUsed === undefined ? performance.memory.usedJSHeapSize : heapUsed + arrayBuffers) / 1e6;
}

export function quietly(work) {
  const { log, table: drawTable } = console;
  console.log = console.table = () => {};
  try {
    return work();
  } finally {
    Object.assign(console, { log, table: drawTable });
  }
}

async function steady(name, ranked) {
  const [method, argumentFor] = STEADY[name];
  const awaited = method(argumentFor(0)) instanceof Promise;
  const now = performance.now.bind(performance);
  const clocked = (x) => {
    const start = now();
    const result = method(x);
    globalThis.sink = now() > start;
    return result;
  };
  const objects = [{ method }, { method: clocked }];
  const before = await heldMb();
  const watch = quietly(() => globalThis.timer.watch(objects[0], ranked ? undefined : 'method'));
  const turn = async (object, calls) => {
    const start = now();
    for (let i = 0; i < calls; i++) {
      const result = object.method(argumentFor(i));
      if (awaited) await result;
    }
    return ((now() - start) * 1e6) / calls;
  };
  const added = [];
  for (let i = 0; i < 20; i++)
    added.push((await turn(objects[0], CALLS / 20)) - (await turn(objects[1], CALLS / 20)));
  const memoryMb = (await heldMb()) - before;
  if (ranked) return { rankingNs: median(added.slice(1)) };
  return { addedNs: median(added.slice(1)), earlyNs: added[0], memoryMb, kept: watch.inputs.length };
}

async function huge(name, fresh) {
  const object = { method: () => 0 };
  const before = await heldMb();
  const watch = quietly(() => globalThis.timer.watch(object, 'method'));
  let argument = HUGE[name](0);
  const oneMb = (await heldMb()) - before;
  const times = [];
  for (let i = 0; i < (fresh ? HUGE_CALLS / 3 : HUGE_CALLS); i++) {
    if (fresh && i > 0) argument = HUGE[name](i);
    // A collection of what the app has just made is not the watch's doing.
    if (fresh) await collectGarbage();
    const start = performance.now();
    object.method(argument, i);
    times.push(performance.now() - start);
  }
  argument = undefined;
  const memoryMb = (await heldMb()) - before - oneMb;
  return { longestMs: Math.max(...times), usualMs: median(times), memoryMb, kept: watch.inputs.length };
}

export const watch = {
  engines: ['node', 'chromium'],
  weighs: true,

  *specs({ load }) {
    if (load !== 'quiet') return;
    for (const name of Object.keys(STEADY)) for (const kind of ['steady', 'ranked']) yield { kind, name };
    for (const name of Object.keys(HUGE)) for (const kind of ['same', 'fresh']) yield { kind, name };
  },

  async run({ kind, name }) {
    await import('../../dist/timer.min.js');
    return kind === 'steady' || kind === 'ranked'
      ? steady(name, kind === 'ranked')
      : huge(name, kind === 'fresh');
  },

  summarise(trials) {
    const targets = new Targets();
    for (const [[engine], own] of groupBy(trials, 'engine')) {
      const within = (title, field, limit, unit) => {
        const values = own.flatMap((trial) => trial[field] ?? []);
        const met = values.filter((value) => value <= limit).length;
        const worst = Math.max(...values);
        targets.add(
          `${title}, ${engine}: at most ${limit} ${unit}`,
          worst,
          `${met}/${values.length}, worst ${worst.toFixed(1)}`,
          worst <= limit,
        );
      };
      within('Added to a call, beyond two clock reads', 'addedNs', MAX_ADDED_NS, 'ns');
      within('Added by ranking, beyond two clock reads', 'rankingNs', MAX_RANKING_NS, 'ns');
      within('The longest hold-up', 'longestMs', MAX_HOLD_UP_MS, 'ms');
      within('Memory held, beyond one argument', 'memoryMb', CAP_MB, 'MB');
    }
    const fields = ['addedNs', 'rankingNs', 'earlyNs', 'longestMs', 'usualMs', 'memoryMb', 'kept'];
    const lines = trials.map((trial) => [
      trial.engine,
      `${trial.name}, ${trial.kind}`,
      ...fields.map((field) => (field in trial ? Number(trial[field].toFixed(1)) : '')),
    ]);
    const header = [
      'Engine',
      'Argument',
      'Added ns',
      'By ranking',
      'In the first 50,000 calls',
      'Longest ms',
      'Median ms',
      'MB',
      'Calls kept',
    ];
    return [targets, table(header, lines)];
  },
};
