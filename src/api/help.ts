import { say } from '../report/print.ts';
import { demos } from './demos/index.ts';
import { version } from './version.ts';

export function help(): void {
  say([
    `timer-js ${version}: which function is faster?`,
    '',
    'timer.timeFunction([a, b], [arg1, arg2], options)   an array is the argument list',
    'await timer.timeAsync(fns, args, options)           the same, and the page stays alive',
    'timer.sweep(fns, {size: [10, 1000]}, ({size}) => args, options)',
    "w = timer.watch(app), or 'src/**' with timer-js/vite   which function is slow?",
    "w = timer.watch(app, 'method'), or 'src/a.ts#name'     then use the app, and w.stop()",
    'w.compare({mine}) replays its calls; w.race({mine}, {shadow}) times the live ones',
    "timer.format(rows, 'text' | 'markdown' | 'csv' | 'json' | 'html')",
    'timer.overhead(), timer.overheadArgArray()          the cost of a blank call',
    '',
    'Options: duration (ms each, 1000), calls, inputs (a list or a function), vary, copyArgs,',
    'reset (before each call), setup and teardown (around each batch), callback, checkResults,',
    'timeout, memory, title, quiet, clock, signal, onProgress',
    '',
    'Demos, as timer.tests.NAME(input?, options?):',
    ...Object.entries(demos).map(([name, { lesson }]) => `  ${name.padEnd(19)}${lesson}`),
  ]);
}
