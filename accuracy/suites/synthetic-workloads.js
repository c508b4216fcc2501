// Pairs of functions whose cost ratio is known by construction: both repeat one unit of work, a different
// number of times. Each is compiled from its own source, as two functions typed by a user would be.

// State is carried from call to call, so that the processor can't overlap neighbouring calls.
globalThis.carried = new Int32Array([1, 0, 0]);
globalThis.ring = new Array(1024).fill(null);
globalThis.words = [
  'alpha-bravo charlie',
  'delta-echo foxtrot!',
  'golf-hotel india 12',
  'juliet-kilo lima ok',
];

const XORSHIFT = 'x ^= x << 13; x ^= x >>> 17; x ^= x << 5;';
const chain = (steps, step = XORSHIFT) =>
  `let x = carried[0]; for (let i = 0; i < ${steps}; i++) { ${step} } carried[0] = x; return x & 255;`;
const allocate = (units) =>
  `let at = carried[0] & 1023;
   for (let i = 0; i < ${units}; i++) ring[at = (at + 1) & 1023] = { id: i, list: [i, at, i, at], next: { at } };
   return carried[0] = at;`;
/** Every 500th call is 500 times dearer. */
const spiky = (units, slot) =>
  chain(`${units} * (carried[${slot}] % 500 === 0 ? 500 : 1)`).replace('let x', `carried[${slot}]++; let x`);

const SORTED_LISTS = 66;

/** `units` is the smaller function's count, chosen so that 3% more is a whole number, or nearly. */
export const KINDS = {
  'arith-20ns': { units: 33, body: (units) => chain(units, 'x ^= x << 5;') },
  'arith-1us': { units: 600, body: (units) => chain(units) },
  'arith-1ms': { units: 500_000, body: (units) => chain(units) },
  string: {
    units: 100,
    body: (units) =>
      `let n = 0;
       for (let i = 0; i < ${units}; i++) n += words[(i + n) & 3].toUpperCase().replace('-', '+').indexOf(' ');
       return n;`,
  },
  // Many built-ins and a callback: copies of such code really differ, by where the engine puts them.
  'split-join': {
    units: 33,
    body: (units) =>
      `let n = 0;
       for (let i = 0; i < ${units}; i++) n += (words[n & 3] + 7).split('-').map((s) => s.toUpperCase()).join().length;
       return n;`,
  },
  alloc: { units: 300, body: allocate },
  sort: {
    units: 33,
    makeInput: () =>
      Array.from({ length: SORTED_LISTS }, () => Array.from({ length: 24 }, () => (Math.random() * 1e6) | 0)),
    body: (units) => `for (let i = 0; i < ${units}; i++) input[i].sort((a, b) => a - b); return input[0][0];`,
  },
  spiky: { units: 2000, body: spiky },
  async: {
    // Many awaits, because starting an async function has a fixed cost, which is large in Firefox.
    units: 600,
    async: true,
    body: (units) => chain(units, `await null; for (let j = 0; j < 100; j++) { ${XORSHIFT} }`),
  },
};

export const RATIOS = { same: 1, '3%': 1.03, '2x': 2 };

/** Pairs of unlike functions, each judged against its own long-run average. */
export const MIXED = {
  'spiky+plain': [spiky(2000, 1), chain(2000)],
  'alloc+plain': [allocate(300), chain(2000)],
};

function compile(body, slot, { async, makeInput } = {}) {
  return new Function(
    `return ${async ? 'async ' : ''}function f${slot}(${makeInput ? 'input' : ''}) { ${body} }`,
  )();
}

/** `truth` is the second function's cost over the first's. `swap` puts the dearer one first. */
export function makeWorkload({ kind, ratio, swap }) {
  if (kind in MIXED) return { fns: MIXED[kind].map((body, i) => compile(body, i + 1)) };
  const { units, body, ...traits } = KINDS[kind];
  const counts = [units, Math.round(units * RATIOS[ratio])];
  if (swap) counts.reverse();
  const fns = counts.map((count, i) => compile(body(count, i + 1), i + 1, traits));
  return { fns, truth: counts[1] / counts[0], ...traits };
}
