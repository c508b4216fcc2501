// Comparisons at the edges of what a run can measure. `truth` is the second function's cost over the first's.
// Where it is missing, plain loops measure it.

/** Compiled anew for each use, so that no two functions share code. */
const working = (steps) =>
  new Function(
    `let n = 0; return () => { let x = 1; for (let i = ${steps}; i > 0; i--) x = (x * 31 + i) | 0; return x !== 0.5; } // ${Math.random()}`,
  )();
const pair = (first, second, options) => () => ({
  fns: [working(first), working(second)],
  options,
  truth: second / first,
});
const idle =
  (...bodies) =>
  () => ({ fns: bodies.map((body) => new Function('x', body)), args: [21], truth: 1 });
/** The first function does more with every call, so it starts ahead and ends behind. Neither is the quicker. */
const growing = (steps, rival) => () => ({
  fns: [working(`(${steps} + (n = (n + 1) | 0)) | 0`), working(`(${rival} + (n = (n + 1) & 1)) | 0`)],
  truth: 1,
});
/** V8 enlarges its heap partway through, and from then on a copy costs two or three times as much. */
const copying = (makeFirst, truth) => () => ({
  fns: [makeFirst(), (list) => list.map((x) => x)],
  args: [Array.from({ length: 1000 }, (_, i) => i)],
  options: { checkResults: false },
  truth,
});
function copyOfGrowingList() {
  const own = Array.from({ length: 1000 }, (_, i) => i);
  let calls = 0;
  return () => {
    if (++calls % 200 === 0) own.push(1);
    return own.slice();
  };
}

// biome-ignore format: a comparison to a line
export const EDGES = {
  'slow calls, 5× apart': { group: 'steady', make: pair(2e8, 1e9) },
  'slow calls, 10× apart': { group: 'steady', make: pair(8e7, 8e8) },
  'slow calls, equal': { group: 'steady', make: pair(4e8, 4e8) },
  'growing state': { group: 'spiky', make: growing(5e3, 1.2e4) },
  'growing state, from more': { group: 'spiky', make: growing(1e4, 1.4e4) },
  'a copy': { group: 'allocating', make: copying(() => (list) => [...list]) },
  'a copy of a growing list': { group: 'allocating', make: copying(copyOfGrowingList, 1) },
  'two idle functions': { group: 'tiny', make: idle('Math.sqrt(81)', 'x * 2') },
  'idle, with and without a result': { group: 'tiny', make: idle('', 'return x') },
  'idle in Firefox': { group: 'coarse clock', make: idle('return 0', 'return x') },
  'reset, equal': { group: 'coarse clock', make: pair(300, 300, { reset: working(3e4) }) },
  'a slow reset, equal': { group: 'coarse clock', make: pair(3e3, 3e3, { reset: working(1e6) }) },
  'a few calls, equal': { group: 'coarse clock', make: pair(2e4, 2e4, { calls: 50 }) },
};
