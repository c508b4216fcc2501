// Makes numbers that look like the given ones: in the same range, and with as many decimals.
import type { Random } from '../../../common/random.ts';
import { itemAt } from '../../../common/values/kind.ts';

const MAX_DECIMALS = 6;
/** A single fraction gets at least this many digits, or it would have too few variants. */
const LONE_DIGITS = 7;
/** Numbers with more decimals are counted in this many steps, which is nearly all that a double holds. */
const FINEST_STEPS = 2 ** 50;

/** Gives the new value for a column's `index`. */
export type Draw = (index: number, random: Random) => unknown;

/** The least power of ten that makes all the values whole. Where there is none, the finest scale that a double can hold. */
function scaleOf(values: number[], largest: number): number {
  for (let scale = 1; scale <= 10 ** MAX_DECIMALS && largest * scale < FINEST_STEPS; scale *= 10)
    if (values.every((value) => Math.round(value * scale) / scale === value)) return scale;
  return 2 ** Math.min(1000, Math.floor(Math.log2(FINEST_STEPS / largest)));
}

/** Engines store a small integer in another way than an equal float. */
const stored = (value: number): number => ((value | 0) === value ? value | 0 : value);

/**
 * Varies a single number between half its value and its value. It never grows, since it may be a size that the work
 * depends on.
 */
function lone(value: number): Draw {
  const size = Math.abs(value);
  const whole = Number.isInteger(value);
  const digits = whole ? 0 : 10 ** (LONE_DIGITS - 1 - Math.floor(Math.log10(size)));
  const scale = Math.max(scaleOf([value], size), digits);
  const low = Math.ceil((size * scale) / 2);
  const steps = Math.round(size * scale) - low + 1;
  return (_, random) => {
    const drawn = (Math.sign(value) * (low + random.below(steps))) / scale;
    return Number.isFinite(drawn) && Number.isInteger(drawn) === whole ? stored(drawn) : value;
  };
}

export function firstAtLeast(sorted: ArrayLike<unknown>, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((itemAt(sorted, middle) as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Each number moves up to half way to its neighbours in size, and one that is repeated stays. That keeps their order,
 * their spread and their duplicates. `mustChange` is for a list that has no other way to differ.
 */
export function numbersLike(values: number[], mustChange: boolean): Draw {
  if (values.length === 1) return lone(values[0] as number);
  const sorted = Float64Array.from(values).sort();
  const [least, most] = [sorted[0] as number, sorted.at(-1) as number];
  const scale = scaleOf(values, Math.max(-least, most));
  const lows = new Float64Array(values.length);
  const steps = new Float64Array(values.length);
  for (const [i, value] of values.entries()) {
    const rank = firstAtLeast(sorted, value);
    const own = Math.round(value * scale);
    const before = Math.round((sorted[rank - 1] ?? value) * scale);
    const after = Math.round((sorted[rank + 1] ?? value) * scale);
    const low = Math.min(own, Math.floor((before + own) / 2) + 1);
    lows[i] = low;
    steps[i] = sorted[rank + 1] === value ? 1 : Math.floor((own + after) / 2) - low + 1;
  }
  // Consecutive values such as 1, 2, 3 have no room to move, so some take the next one's value.
  if (mustChange && steps.every((count) => count < 2))
    return (index, random) => stored(values[index + random.below(2)] ?? (values[index] as number));
  return (index, random) => {
    const count = steps[index] as number;
    if (count < 2) return stored(values[index] as number);
    const drawn = ((lows[index] as number) + random.below(count)) / scale;
    return stored(Math.min(most, Math.max(least, drawn)));
  };
}
