// Does the guard change what it measures? The same read-only code gets its data by argument, and from closures.
import { groupBy, median, percent, rate, Targets, table, unique, where } from '../tables.js';

const TOLERANCE = 0.05;
const RUNS = 3;
const list = (length, item) => `Array.from({ length: ${length} }, (_, i) => ${item})`;
const sum = (item, of = 'data') => `let t = 0; for (let i = 0; i < ${of}.length; i++) t += ${of}[i]${item};`;
const THREE_SHAPES = 'i % 3 === 0 ? { v: i } : i % 3 === 1 ? { a: 1, v: i } : { b: 1, c: 2, v: i }';

/** The source of the data, and of the code that reads it. */
const KINDS = {
  floats: [list(10_000, 'i + 0.5'), sum('')],
  integers: [list(10_000, 'i % 100'), sum('')],
  strings: [list(5_000, '"w" + i'), sum('.length')],
  records: [list(1_000, '({ id: i, v: i % 9 })'), sum('.v')],
  'three shapes': [list(1_000, THREE_SHAPES), sum('.v')],
  'grown objects': [list(1_000, `Object.assign({}, ${THREE_SHAPES})`), sum('.v')],
  instances: [list(1_000, 'new classes[i % 3](i)'), sum('.v')],
  'parsed JSON': [`JSON.parse(JSON.stringify(${list(1_000, THREE_SHAPES)}))`, sum('.v')],
  maps: [
    `new Map(${list(1_000, '["k" + i, { v: i }]')})`,
    'let t = 0; for (const item of data.values()) t += item.v;',
  ],
  nested: [
    `{ weights: new Float64Array(8), rows: ${list(300, `({ at: new classes[i % 3](i), xs: [i + 0.5, 1.5], tag: "t" })`)} }`,
    'let t = data.weights[0]; for (const row of data.rows) t += row.at.v + row.xs[0] + row.tag.length;',
  ],
};
const CLASSES =
  '[class { constructor(v) { this.v = v; } }, class { a = 1; constructor(v) { this.v = v; } }, class { b = 1; c = 2; constructor(v) { this.v = v; } }]';

export const guard = {
  engines: ['node', 'chromium', 'firefox'],

  *specs({ load, round }) {
    if (load !== 'quiet') return;
    for (let run = 0; run < RUNS; run++)
      for (const kind of Object.keys(KINDS)) yield { kind, turn: round + run };
  },

  async run({ kind, turn }) {
    const [source, code] = KINDS[kind];
    const make = new Function(`const classes = ${CLASSES}; return () => (${source});`)();
    // All three have the same code. The flag is a variable, as the engine would specialise the code for a constant.
    const compile = (name, closed) =>
      new Function(
        'held',
        `const use = { held: null }; use.held = held; return function ${name}(given) { const data = use.held ?? given; ${code} return t; }`,
      )(closed ? make() : undefined);
    const fns = [compile('argument', false), compile('closure', true), compile('other', true)];
    await import('../../dist/timer.min.js');
    const order = fns.map((_, i) => fns[(i + turn) % fns.length]);
    const rows = globalThis.timer.timeFunction(order, [make()], { duration: 400, quiet: true });
    return Object.fromEntries(rows.map(({ name, nsPerCall }) => [name, nsPerCall]));
  },

  summarise(trials) {
    const cells = groupBy(trials, 'engine', 'kind').map(([[engine, kind], own]) => {
      const gap = median(
        own.map(({ argument, closure, other }) => argument / Math.sqrt(closure * other) - 1),
      );
      const luck = Math.max(...own.map(({ closure, other }) => Math.abs(Math.log(closure / other))));
      return { engine, kind, gap, luck };
    });
    const engines = unique(cells.map(({ engine }) => engine));
    const targets = new Targets();
    for (const engine of engines) {
      const close = rate(
        where(cells, { engine }),
        ({ gap, luck }) => Math.abs(gap) <= Math.max(TOLERANCE, luck),
      );
      targets.atLeast(`Kinds within 5% by argument, or as close as two closures, ${engine}`, close, 1);
    }
    const byKind = groupBy(cells, 'kind').map(([[kind], own]) => [
      kind,
      ...own.map(({ gap, luck }) => `${percent(gap)} (${percent(luck)})`),
    ]);
    return [targets, table(['Median gap by argument (widest between closures)', ...engines], byKind)];
  },
};
