// Bytes per call, for allocations whose size follows from V8's layout, beside mitata's figure.
import { groupBy, rate, Targets, table, unique, where } from '../tables.js';
import { TOOLS } from '../tools.js';

/** The code, and its bytes for a word of `w` bytes. An object has three words before its fields, and an array six in all. */
const KINDS = {
  nothing: ['return n + 1', () => 0],
  object: ['return { a: n, b: n }', (w) => 5 * w],
  '100 objects': ['for (let i = 0; i < 100; i++) globalThis.last = { a: i, b: n }; return 1', (w) => 500 * w],
  'array of 1,000': ['return new Array(n).fill(0)', (w) => 1006 * w],
  'array of 500,000': ['return new Array(n * 500).fill(0)', (w) => 500_006 * w],
  '100,000 objects': [
    'for (let i = 0; i < 1e5; i++) globalThis.last = { a: i, b: n }; return 1',
    (w) => 500_000 * w,
  ],
  '64 kB buffer': ['return new Uint8Array(n * 64)', () => 64_000],
  '4 MB buffer': ['return new Uint8Array(n * 4000)', () => 4e6],
};

async function byMitata(fn) {
  const { measure, do_not_optimize: keep } = await TOOLS.mitata.load();
  // As its own runner reads the heap in Node.
  const { getHeapStatistics } = await import('node:v8');
  const heap = () => {
    const { used_heap_size: used, malloced_memory: malloced } = getHeapStatistics();
    return used + malloced;
  };
  return (await measure(() => keep(fn(1000)), { heap })).heap?.avg ?? null;
}

export const memory = {
  engines: ['node', 'chromium'],

  *specs({ engine, load }) {
    for (const kind of load === 'quiet' ? Object.keys(KINDS) : [])
      for (const tool of engine === 'node' ? ['timer', 'mitata'] : ['timer']) yield { kind, tool };
  },

  async run({ engine, kind, tool }) {
    const [code, bytesFor] = KINDS[kind];
    const fn = new Function('n', code);
    const known = bytesFor(engine === 'node' ? 8 : 4);
    if (tool === 'mitata') return { known, bytes: await byMitata(fn) };
    await import('../../dist/timer.min.js');
    return {
      known,
      bytes: globalThis.timer.timeFunction(fn, 1000, { memory: true, quiet: true, duration: 400 })[0]
        .bytesPerCall,
    };
  },

  summarise(trials) {
    const right = ({ bytes, known }) =>
      bytes !== null && Math.abs(bytes - known) <= Math.max(2, 0.05 * known);
    const targets = new Targets();
    for (const [[engine], own] of groupBy(where(trials, { tool: 'timer' }), 'engine')) {
      targets.atLeast(`Within 5% or 2 bytes, ${engine}`, rate(own, right), 1);
      targets.atMost(
        `A wrong number, ${engine}`,
        rate(own, (trial) => trial.bytes !== null && !right(trial)),
        0,
      );
    }
    const columns = groupBy(trials, 'engine', 'tool');
    const cell = (own) =>
      `${unique(own.map(({ bytes }) => (bytes === null ? 'null' : Math.round(bytes)))).join(', ')} (${own[0]?.known})`;
    const rows = unique(trials.map(({ kind }) => kind)).map((kind) => [
      kind,
      ...columns.map(([, own]) => cell(where(own, { kind }))),
    ]);
    return [targets, table(['Bytes read (known)', ...columns.map(([label]) => label.join(', '))], rows)];
  },
};
