// Compiled against the installed package, and never run.
import library, { format, type Row, type SweepRow, sweep, timeAsync, timeFunction, watch } from 'timer-js';
import vitePlugin from 'timer-js/vite';
import 'timer-js/global';

const at = (text: string, index: number) => text[index];
const sum = (list: number[]) => list.reduce((a, b) => a + b);
const upper = (text: string) => text.toUpperCase();

export const sync: Row[][] = [
  timeFunction([at, (text: string, index: number) => [...text][index]], ['abc', 1]),
  timeFunction([at, upper], ['abc', 1]),
  timeFunction({ sum }, [[1, 2]], { duration: 5 }),
  timeFunction(upper, 'abc'),
  timeFunction(() => JSON.parse('1')),
  timeFunction(Math.max, [1, 2, 3]),
  timeFunction(sum, undefined, { inputs: (index) => [[index]] }),
  timeFunction(upper, 'abc', { onProgress: (share) => share.toFixed(), setup: () => {} }),
  timeFunction(upper, undefined, { inputs: ['a', ['b']] }),
  timeFunction(at, ['abc', 1], { vary: true }),
  watch({ upper }, 'upper').compare({ mine: (text) => text.toLowerCase() }, { duration: 5 }),
  watch(at).compare(),
  timeFunction(at, undefined, { inputs: watch(at).inputs }),
  library.tests.stringConcat('abc'),
  timer.overhead(),
];

export const promised: Promise<Row[]>[] = [
  timeFunction([upper, async (text: string) => text], 'abc'),
  timeFunction((ms: number, done: () => void) => setTimeout(done, ms), 5, { callback: true }),
  timeFunction(upper, 'abc', { setup: async () => {} }),
  timeAsync(upper, 'abc'),
  watch(async (text: string) => text).compare(upper),
];

export const swept: SweepRow[] = sweep(upper, { size: [1, 10] }, ({ size }) => 'x'.repeat(size));
export const letter: string | undefined = watch(at).fn('abc', 1);
export const meanMs: number | null = watch(at).stop().meanMs;
export const raced: string = format(watch(at).race({ mine: at }, { shadow: true }).stop(), 'markdown');
export const selfMs: number | undefined = watch({ upper }).stop()[0]?.selfMs;
export const ranked: string = format(watch('src/**').report());
export const kept: unknown[][] = watch('src/select.ts#filterSort').inputs;
export const size: number = watch(new Set(), 'size').fn();
export const plugin: { name: string } = vitePlugin();
export const text: string = format(swept, 'csv');

// @ts-expect-error: the arguments are the wrong way round
timeFunction(at, [1, 'abc']);
// @ts-expect-error: an array is the argument list, so this needs [[1, 2]]
timeFunction(sum, [1, 2]);
// @ts-expect-error: no such method
watch({ upper }, 'lower');
// @ts-expect-error: an input of the wrong type
timeFunction(upper, undefined, { inputs: [1] });
// @ts-expect-error: no such option
timeFunction(upper, 'abc', { durration: 5 });
// @ts-expect-error: not a function
timeFunction(upper('abc'));
