import { say } from '../report/print.ts';
import { demos } from './demos/index.ts';
import { version } from './version.ts';

const USAGE = `Compare functions
  timer.timeFunction([a, b], [arg1, arg2], options)  calls each with these arguments for a second
  await timer.timeAsync(fns, args, options)          the same, and the page stays responsive
  timer.sweep(fns, {n: [10, 1000]}, ({n}) => args)   the same, for each value of n
  timer.format(rows, 'markdown')                     writes the result; also text, csv, json, html
Find and fix a slow function in an app
  timer.watch(app)                 ranks its methods as you use the app ('src/**' with Vite)
  w = timer.watch(app, 'search')   times one, until w.stop() ('src/a.ts#search' with Vite)
  w.race({mine})                   times your rewrite on its next calls; w.compare, on past ones
Options
  duration: 500    ms for each function      vary: true      other data for each call
  inputs: [x, y]   your own list of inputs   reset: clear    runs untimed before each call
  memory, calls, callback, copyArgs, checkResults, setup, teardown, timeout, title, quiet,
  clock, signal, onProgress, worker
Demos, as in timer.tests.stringConcat(). timer.overhead() times an empty function.`;

export function help(): void {
  say([
    `timer-js ${version}: which function is faster?`,
    ...USAGE.split('\n'),
    ...Object.entries(demos).map(([name, { lesson }]) => `  ${name.padEnd(19)}${lesson}`),
  ]);
}
