// A steady cost leaves out all slow batches. This file decides which of that time to put back:
// a stalled machine slows every lane alike, while a rehash or a GC shows in one function's lane alone.
import { leastBy, quantile, sum } from './basics.ts';
import { type Batch, total } from './batches.ts';
import { BLOCKS, type Blocks, noErrors, plus, type Ratio, ratioOfSums, times, varianceOf } from './blocks.ts';
import { isSpike } from './steady.ts';

/** Standard errors by which an excess must stand out. It is high because a false alarm costs much accuracy. */
const SIGNIFICANT = 4;
/** Spikes too rare for that test still count if they add this much and dwarf the other lanes' excess. */
const RARE_SPIKE_SHARE = 0.1;
const DWARFS = 5;
/** With less of the time than this, the blank says nothing about the machine. */
const MIN_CONTROL_SHARE = 0.02;
const FREQUENT_SPIKE_SHARE = 0.15;

export interface SteadyLane {
  batches: readonly Batch[];
  callMs: number;
}

interface Load {
  /** By block: the time taken, and the time that the steady cost accounts for. */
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
  const none: Ratio = { value: 1, errors: noErrors() };
  const measured = lanes.map((lane) => ({
    lane,
    load: loadOf(lane, blocks),
    spikes: spikesOf(lane, stepMs, blocks),
  }));
  const calmest = leastBy(measured, ({ load }) => excessOf(load).value);
  if (!calmest) return [];
  const standsOut = (load: Load, control: Load, recurring: boolean): boolean => {
    const own = excessOver(load, control);
    if (Math.log(own.value) > SIGNIFICANT * Math.sqrt(varianceOf(own.errors))) return true;
    return recurring && own.value - 1 > Math.max(RARE_SPIKE_SHARE, DWARFS * (excessOf(control).value - 1));
  };
  const alike = measured.filter(
    ({ load, spikes }) => load === calmest.load || !standsOut(load, calmest.load, spikes.recurring),
  );
  const pooled = pool(alike.map(({ load }) => load));
  const control = pool(blanks.map((blank) => loadOf(blank, blocks)));
  const exposure = sum(pooled.actual) / alike.length;
  const recurring = alike.every(({ spikes }) => spikes.recurring);
  let common = none;
  if (sum(control.expected) > MIN_CONTROL_SHARE * exposure) {
    if (standsOut(pooled, control, recurring)) common = excessOver(pooled, control);
  } else if (lanes.length === 1 ? recurring : alike.every(({ spikes }) => spikes.patterned)) {
    common = excessOf(pooled);
  }
  return measured.map((entry) =>
    alike.includes(entry) ? common : times(common, excessOver(entry.load, pooled)),
  );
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

/** `recurring`: the large spikes are no one-off. `patterned`: they are too regular or frequent for stalls. */
function spikesOf(
  { batches, callMs }: SteadyLane,
  stepMs: number,
  blocks: Blocks,
): { recurring: boolean; patterned: boolean } {
  let position = 0;
  const spikes = batches
    .map((batch) => {
      position += batch.calls;
      return { batch, position, extraMs: batch.ms - batch.calls * callMs };
    })
    .filter(({ batch }) => isSpike(batch, callMs, stepMs));
  const largest = Math.max(...spikes.map(({ extraMs }) => extraMs));
  const large = spikes.filter(({ extraMs }) => extraMs > largest / 3);
  const places = large.map(({ batch }) => blocks.indexOf(batch));
  const gaps = large.slice(1).map((spike, i) => spike.position - (large[i]?.position ?? 0));
  const usualGap = quantile(gaps, 0.5);
  const slack = (2 * total(batches, 'calls')) / batches.length;
  const regular = gaps.length > 1 && gaps.every((gap) => Math.abs(gap - usualGap) <= slack);
  return {
    recurring: Math.max(...places) - Math.min(...places) >= BLOCKS / 3,
    patterned: regular || spikes.length > FREQUENT_SPIKE_SHARE * batches.length,
  };
}
