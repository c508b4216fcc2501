// Rivals that share code or data, as source text, so that each tool can load them its own way. `lib` is the library.
// The held-out ones played no part in choosing a rule or a constant.

const RECORDS = `const records = (shapes) => Array.from({ length: 1000 }, (_, i) =>
  Object.fromEntries([['k' + (i % shapes), 0], ['price', i], ['count', 2]]));
const [uniform, mixed] = [records(1), records(8)];`;

const TOTAL = `${RECORDS}
function total(list) { let sum = 0; for (let i = 0; i < list.length; i++) sum += list[i].price * list[i].count; return sum; }`;

const KINDS = ['Array', 'Float64Array', 'Float32Array', 'Int32Array', 'Int16Array'];
const byKind = (call) => Object.fromEntries(KINDS.map((kind, i) => [kind, call(i)]));
const lists = (length) =>
  `const lists = () => [${KINDS}].map((Kind) => Kind.from({ length: ${length} }, (_, i) => (i * 7) % 5 + 1));`;

export const INTERFERING = {
  'gl-matrix on five kinds of array': {
    library: 'gl-matrix',
    setup: `${lists(16)} const [out, a, b] = [lists(), lists(), lists()]; const { multiply } = lib.mat4;`,
    rivals: byKind((i) => `() => multiply(out[${i}], a[${i}], b[${i}])[0]`),
  },
  'one shape, then eight': {
    setup: TOTAL,
    rivals: { uniform: '() => total(uniform)', mixed: '() => total(mixed)' },
  },
  'eight shapes, then one': {
    setup: TOTAL,
    rivals: { mixed: '() => total(mixed)', uniform: '() => total(uniform)' },
  },
  'undefined against delete': {
    setup: `const o = { a: 1, b: 2, c: 3, d: 4 };
      const read = () => { let sum = 0; for (let i = 0; i < 100; i++) sum += (o.b ^ i) + o.c + o.d; return sum; };`,
    rivals: {
      undefined: '() => { o.a = 1; o.a = undefined; return read(); }',
      delete: '() => { o.a = 1; delete o.a; return read(); }',
    },
  },
  AsyncLocalStorage: {
    setup: `const storage = new (await import('node:async_hooks')).AsyncLocalStorage();
      const ten = async () => { for (let i = 0; i < 10; i++) await i; };`,
    rivals: { plain: 'async () => { await ten(); }', inside: 'async () => { await storage.run(1, ten); }' },
  },
  "lodash's sumBy on shapes": {
    library: 'lodash-es',
    setup: `${RECORDS} const price = (record) => record.price;`,
    rivals: { uniform: '() => lib.sumBy(uniform, price)', mixed: '() => lib.sumBy(mixed, price)' },
  },
  "d3's extent on five kinds of array": {
    heldOut: true,
    library: 'd3-array',
    setup: `${lists(500)} const data = lists();`,
    rivals: byKind((i) => `() => lib.extent(data[${i}])[1]`),
  },
  "simple-statistics' variance on five kinds of array": {
    heldOut: true,
    library: 'simple-statistics',
    setup: `${lists(500)} const data = lists();`,
    rivals: byKind((i) => `() => lib.variance(data[${i}])`),
  },
  "three's dot on vectors and on records": {
    heldOut: true,
    library: 'three',
    setup: `const many = (make) => Array.from({ length: 500 }, (_, i) => make(i + 0.5, i));
      const vectors = many((x) => new lib.Vector3(x, 1.5, 2.5)), up = new lib.Vector3(0.5, 1.5, 0.5);
      const records = many((x, i) => ({ ['k' + (i % 6)]: 0, x, y: 1.5, z: 2.5 }));
      const along = (list) => { let sum = 0; for (const item of list) sum += up.dot(item); return sum; };`,
    rivals: { vectors: '() => along(vectors)', records: '() => along(records)' },
  },
  "ramda's reduce with three callbacks": {
    heldOut: true,
    library: 'ramda',
    setup:
      'const list = Array.from({ length: 1000 }, (_, i) => i % 9); const add = (a, b) => a + b, sub = (a, b) => a - -b;',
    rivals: {
      add: '() => lib.reduce(add, 0, list)',
      subtract: '() => lib.reduce(sub, 0, list)',
      curried: '() => lib.reduce(lib.add, 0, list)',
    },
  },
  "lodash's findIndex with a function and with a pattern": {
    heldOut: true,
    library: 'lodash-es',
    setup: `${RECORDS} const isLast = (record) => record.price === 999;`,
    rivals: {
      function: '() => lib.findIndex(uniform, isLast)',
      pair: "() => lib.findIndex(uniform, ['price', 999])",
    },
  },
  'one fold with three callbacks': {
    heldOut: true,
    setup: `const list = Array.from({ length: 1000 }, (_, i) => i % 9);
      function fold(step) { let sum = 0; for (let i = 0; i < list.length; i++) sum = step(sum, list[i]); return sum; }
      const plus = (a, b) => a + b, wrapped = (a, b) => (a + b) | 0, viaText = (a, b) => a + Number('' + b);`,
    rivals: { plus: '() => fold(plus)', wrapped: '() => fold(wrapped)', viaText: '() => fold(viaText)' },
  },
  'one hash on numbers and on BigInts': {
    heldOut: true,
    setup: `const small = Array.from({ length: 300 }, (_, i) => i), big = small.map(BigInt);
      function hash(list, h, m) { for (let i = 0; i < list.length; i++) h = (h + h + list[i]) & m; return Number(h); }`,
    rivals: { big: '() => hash(big, 0n, 65535n)', small: '() => hash(small, 0, 65535)' },
  },
  'areas of one class and of six': {
    heldOut: true,
    setup: `const classes = [1, 2, 3, 4, 5, 6].map((n) => new Function('return class { side = 2; area() { return this.side * ' + n + ' / ' + n + '; } }')());
      const shapes = (kinds) => Array.from({ length: 600 }, (_, i) => new classes[i % kinds]());
      const [one, six] = [shapes(1), shapes(6)];
      const areas = (list) => { let sum = 0; for (const shape of list) sum += shape.area(); return sum; };`,
    rivals: { one: '() => areas(one)', six: '() => areas(six)' },
  },
};
