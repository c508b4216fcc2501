// What people really type, with the usage notes that each row should get. The same cases run in Node and in browsers.
export { CORRECT } from './cases/correct.js';
export { MISTAKEN } from './cases/mistaken.js';
export { PROTECTED } from './cases/protected.js';

export const TIMING_CODES = [
  'floor',
  'uneven',
  'noisy',
  'few-samples',
  'coarse-clock',
  'warming-up',
  'debugger',
];

/** `make` gives the arguments of `timeFunction`. Returns each row's usage notes and error, as one text. */
export async function usageOf(timeFunction, make, duration = 60) {
  const [fns, args, options] = make();
  const rows = await timeFunction(fns, args, { duration, quiet: true, ...options });
  return rows.map(({ notes, error }) =>
    [
      ...notes.filter(({ code }) => !TIMING_CODES.includes(code)),
      ...(error ? [{ code: 'failed', ...error }] : []),
    ]
      .map(({ code, message }) => `${code}: ${message}`)
      .join('\n'),
  );
}

export async function protectionOf(timeFunction, [make, change, read]) {
  const value = make();
  const before = read(value);
  const [notes] = await usageOf(timeFunction, () => [change, [value]]);
  return { unchanged: read(value) === before, notes };
}
