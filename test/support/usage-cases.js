// What people really type, with the usage notes that each row should get. The same cases run in Node and in browsers.
export { CORRECT } from './cases/correct.js';
export { MISTAKEN } from './cases/mistaken.js';
export { PROTECTED } from './cases/protected.js';

const TIMING_CODES = ['floor', 'uneven', 'noisy', 'few-samples', 'coarse-clock', 'warming-up', 'debugger'];

/** Each row's usage notes and error, as one text. */
export function usageIn(rows) {
  return rows.map(({ notes, error }) =>
    [
      ...notes.filter(({ code }) => !TIMING_CODES.includes(code)),
      ...(error ? [{ code: 'failed', ...error }] : []),
    ]
      .map(({ code, message }) => `${code}: ${message}`)
      .join('\n'),
  );
}

/**
 * Once it has been probed, it moves by a batch's length at every read. So each batch is one call, and a run makes
 * the same calls on every machine.
 */
export function steppingClock() {
  let time = 0;
  return () => {
    time += time < 2 ? 0.5 : 25;
    return time;
  };
}

/** `make` gives the arguments of `timeFunction`. */
export async function usageOf(timeFunction, make, duration = 20_000) {
  const [fns, args, options] = make();
  return usageIn(
    await timeFunction(fns, args, { duration, clock: steppingClock(), ...options, quiet: true }),
  );
}

export async function protectionOf(timeFunction, [make, change, read]) {
  const value = make();
  const before = read(value);
  const [notes] = await usageOf(timeFunction, () => [change, [value]], 1_000);
  return { unchanged: read(value) === before, notes };
}
