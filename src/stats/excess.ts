// A steady cost leaves out all slow batches. This file decides which of that time to put back:
// a stalled machine slows every lane alike, while a rehash or a GC shows in one function's lane alone.
import { leastBy, sum } from './basics.ts';
import {
  type Blocks,
  noErrors,
  plus,
  type Ratio,
  ratioOfSums,
  SIGNIFICANT,
  significance,
  times,
  varianceOf,
} from './blocks.ts';
import { type SteadyLane, spikesOf } from './spikes.ts';

/** Spikes too rare to be significant still count if they dwarf the other lanes' excess... */
const DWARFS = 5;
/** ...and add this much, divided by the number of blocks that they hit: the fewer, the likelier by chance. */
const RARE_SPIKE_WEIGHT = 0.8;
const MIN_RARE_SPIKE_SHARE = 0.08;
/** How far rivals' own spike costs are expected to differ, as a share of those costs. */
const SPIKE_DISPARITY = 0.1;
/** With less of the time than this, the blank says nothing about the machine. */
const MIN_CONTROL_SHARE = 0.02;

/** By block: the time taken, and the time that the steady cost accounts for. */
interface Load {
  actual: number[];
  expected: number[];
}

/** What to multiply each lane's steady cost by. */
export function ownExcess(
  lanes: SteadyLane[],
  blanks: SteadyLane[],
  stepMs: number,
  blocks: Blocks,
): Ratio[] {
  const measured = lanes.map((lane) => ({ load: loadOf(lane, blocks), ...spikesOf(lane, stepMs, blocks) }));
  const calmest = leastBy(measured, ({ load }) => excessOf(load).value);
  if (!calmest) return [];
  const alike = measured.filter(
    (lane) => lane === calmest || !standsOut(lane.load, calmest.load, lane.recurrences),
  );
  const pooled = pool(alike.map(({ load }) => load));
  const control = pool(blanks.map((blank) => loadOf(blank, blocks)));
  const recurrences = Math.min(...alike.map((lane) => lane.recurrences));
  // What the alike lanes have in common is theirs only if the blank is spared it.
  let common: Ratio = { value: 1, errors: noErrors() };
  if (sum(control.expected) > (MIN_CONTROL_SHARE * sum(pooled.actual)) / alike.length) {
    if (standsOut(pooled, control, recurrences)) common = excessOver(pooled, control);
  } else if (lanes.length === 1 ? recurrences > 0 : alike.every(({ patterned }) => patterned)) {
    common = excessOf(pooled);
  }
  // Alike within the noise is not equal. Each keeps as much of its difference as is likelier real than noise.
  const plausible = (SPIKE_DISPARITY * (common.value - 1)) ** 2;
  return measured.map((lane) => {
    const own = excessOver(lane.load, pooled);
    const weight = alike.includes(lane) ? plausible / (plausible + varianceOf(own.errors)) || 0 : 1;
    return times(common, own, weight);
  });
}

function standsOut(load: Load, control: Load, recurrences: number): boolean {
  const own = excessOver(load, control);
  if (significance(own) > SIGNIFICANT) return true;
  const rival = excessOf(control).value - 1;
  return own.value - 1 > Math.max(MIN_RARE_SPIKE_SHARE, RARE_SPIKE_WEIGHT / recurrences, DWARFS * rival);
}

function loadOf({ batches, callMs }: SteadyLane, blocks: Blocks): Load {
  return {
    actual: blocks.sums(batches, ({ ms }) => ms),
    expected: blocks.sums(batches, ({ calls }) => calls * callMs),
  };
}

function pool(loads: Load[]): Load {
  return {
    actual: loads.reduce((sums, { actual }) => plus(sums, actual), noErrors()),
    expected: loads.reduce((sums, { expected }) => plus(sums, expected), noErrors()),
  };
}

function excessOf({ actual, expected }: Load): Ratio {
  return ratioOfSums(actual, expected);
}

function excessOver(load: Load, control: Load): Ratio {
  return times(excessOf(load), excessOf(control), -1);
}
