// Step 4. A steady cost leaves out all slow batches. This file decides which of that time to put back:
// a stalled machine slows every function alike, while a rehash or a GC shows in one alone. Without this step, replays
// of functions with dear calls had four times the error.
import { leastBy, sum } from '../../../common/math.ts';
import { type Blocks, noErrors, plus, type Ratio, ratioOfSums, significance, times } from './blocks.ts';
import { type SteadySeries, spikesOf } from './spikes.ts';

/** Standard errors by which an excess must stand out. It is high because a false alarm costs much accuracy. */
const SIGNIFICANT = 5;
/** A busy machine interrupts the blank's short batches less often, so it takes more to stand out from those. At 5, replays found fewer gaps. */
const SIGNIFICANT_OVER_BLANK = 7;
/**
 * Spikes too rare to be significant still count if they recur, add this much, and dwarf the rivals' excess. Without the
 * rule, a simulated function with a few dear calls wins falsely. Without `DWARFS`, the error in replays grows by half.
 */
const MIN_RARE_EXCESS = 0.15;
const DWARFS = 5;
/** With less of the time than this, the blank says nothing about the machine. Without it, simulated stalls hid gaps of 20%. */
const MIN_CONTROL_SHARE = 0.02;

/** By block: the time taken, and the time that the steady cost accounts for. */
interface Load {
  actual: number[];
  expected: number[];
}

/** What to multiply each function's steady cost by. */
export function ownExcess(
  series: SteadySeries[],
  blanks: SteadySeries[],
  stepMs: number,
  blocks: Blocks,
): Ratio[] {
  const measured = series.map((one) => ({ load: loadOf(one, blocks), ...spikesOf(one, stepMs, blocks) }));
  const steadiest = leastBy(measured, ({ load }) => excessOf(load).value);
  if (!steadiest) return [];
  const alike = measured.filter(
    (one) => one === steadiest || !standsOut(one.load, steadiest.load, one.recurs),
  );
  const pooled = pool(alike.map(({ load }) => load));
  const control = pool(blanks.map((blank) => loadOf(blank, blocks)));
  const recurs = alike.every((one) => one.recurs);
  // What those that are alike have in common is theirs only if the blank is spared it.
  let common: Ratio = { value: 1, errors: noErrors() };
  if (sum(control.expected) > (MIN_CONTROL_SHARE * sum(pooled.actual)) / alike.length) {
    if (standsOut(pooled, control, recurs, SIGNIFICANT_OVER_BLANK)) common = excessOver(pooled, control);
  } else if (series.length === 1 ? recurs : alike.every(({ patterned }) => patterned)) {
    common = excessOf(pooled);
  }
  return measured.map((one) => (alike.includes(one) ? common : times(common, excessOver(one.load, pooled))));
}

function standsOut(load: Load, control: Load, recurs: boolean, errors = SIGNIFICANT): boolean {
  const own = excessOver(load, control);
  if (significance(own) > errors) return true;
  const rival = excessOf(control).value - 1;
  return recurs && own.value - 1 > Math.max(MIN_RARE_EXCESS, DWARFS * rival);
}

function loadOf({ batches, callMs }: SteadySeries, blocks: Blocks): Load {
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
