// A function's cost once the overhead is off, and how sure that figure is.
import { criticalT } from './basics.ts';
import { plus, varianceOf } from './blocks.ts';
import type { Gross } from './gross.ts';

export const ALPHA = 0.05;
/** Firefox calls some blank functions 2 ns more slowly than others, so a cost must outweigh the call itself. */
const MIN_FLOOR_MS = 1.5e-6;
const MAX_CALL_FLOOR_MS = 8e-6;
/** Awaiting costs more than a call but varies less, so only this share of a large overhead is in doubt. */
const FLOOR_SHARE_OF_OVERHEAD = 0.3;
/** For when nothing is subtracted: it only keeps ops/sec finite. */
const LEAST_COST_MS = 1e-8;
/** The processor overlaps part of a call's overhead with its work, so a blank only approximates it. */
const OVERHEAD_DOUBT = 0.5;
/** Where the engine puts a function's code moves its cost a little, for a whole run. */
const PLACEMENT_DOUBT = 0.0025;
/** The margin of a figure that says nothing of its own spread: one sample, or a floor. */
export const UNKNOWN_MARGIN = 1;

export interface Net {
  /** At the floor, this is the least cost that could have been seen. */
  callMs: number;
  overheadMs: number;
  floor: boolean;
  gross: Gross;
  /** Lanes with the same blank share its error. */
  blank?: Gross;
  overheadErrorMs: number;
}

/** Without a `blank`, nothing is subtracted. `readMs` is the clock's own cost, per call. */
export function netCost(gross: Gross, blank: Gross | undefined, readMs: number): Net {
  const blankMs = Math.max(0, blank?.callMs ?? 0);
  const overheadErrorMs = blank
    ? Math.hypot(OVERHEAD_DOUBT * blankMs, Math.min(blankMs, blank.roundingMs))
    : 0;
  const callFloorMs = Math.max(
    MIN_FLOOR_MS,
    Math.min(blankMs, MAX_CALL_FLOOR_MS),
    FLOOR_SHARE_OF_OVERHEAD * blankMs,
  );
  const floorMs = Math.max(blank ? callFloorMs : LEAST_COST_MS, 2 * gross.roundingMs);
  const callMs = gross.callMs - blankMs;
  return {
    callMs: Math.max(callMs, floorMs),
    overheadMs: blank ? blankMs + readMs : 0,
    floor: callMs < floorMs,
    gross,
    blank,
    // Hidden overhead means a higher cost, never a lower one, so the doubt must not reach down to zero.
    overheadErrorMs: Math.min(overheadErrorMs, OVERHEAD_DOUBT * Math.max(callMs, floorMs)),
  };
}

/** Subtracting the overhead magnifies the gross figure's relative error by this much. */
function leverage({ gross, callMs }: Net): number {
  return gross.callMs / callMs;
}

function rounding({ gross, callMs }: Net): number {
  return (gross.roundingMs / callMs) ** 2;
}

function ownVariance(net: Net): number {
  return net.gross.ownVariance * leverage(net) ** 2;
}

/** Half-width of the 95% interval of the cost, as a fraction. */
export function marginOf(net: Net): number {
  const { gross } = net;
  if (net.floor || gross.degrees < 1) return UNKNOWN_MARGIN;
  const seen = varianceOf(gross.errors) * leverage(net) ** 2 + ownVariance(net);
  return halfWidth(Math.max(seen, rounding(net)), gross.degrees, ALPHA, [
    PLACEMENT_DOUBT,
    net.overheadErrorMs / net.callMs,
  ]);
}

/** Half-width of the interval of `a` ÷ `b`, as a fraction. A floor counts as exactly its upper bound. */
export function ratioMargin(a: Net, b: Net, alpha = ALPHA): number {
  const sides = [a, b].filter(({ floor }) => !floor);
  if (sides.some(({ gross }) => gross.degrees < 1)) return UNKNOWN_MARGIN;
  const errors = plus(
    a.gross.errors.map((part) => part * leverage(a)),
    b.gross.errors,
    b.floor ? 0 : -leverage(b),
  );
  const own = sides.map(ownVariance);
  const paired = varianceOf(errors);
  const seen = own.reduce((all, variance) => all + variance, paired);
  // Welch's degrees of freedom, so that a sparse lane widens the interval only as far as it matters.
  const mostDegrees = Math.max(...sides.map(({ gross }) => gross.degrees));
  const spread = sides.reduce(
    (all, { gross }, i) => all + (own[i] as number) ** 2 / gross.degrees,
    paired ** 2 / mostDegrees,
  );
  const degrees = spread > 0 ? Math.round(seen ** 2 / spread) : mostDegrees;
  const [doubtA, doubtB] = [a, b].map((net) => (net.floor ? 0 : net.overheadErrorMs / net.callMs)) as [
    number,
    number,
  ];
  const overhead = a.blank === b.blank ? [doubtA - doubtB] : [doubtA, doubtB];
  const leastVariance = rounding(a) + (b.floor ? 0 : rounding(b));
  return halfWidth(Math.max(seen, leastVariance), degrees, alpha, [
    PLACEMENT_DOUBT,
    PLACEMENT_DOUBT,
    ...overhead,
  ]);
}

/** `doubts` are standard errors that come from judgement and not from the samples. */
function halfWidth(variance: number, degrees: number, alpha: number, doubts: number[]): number {
  return Math.hypot(criticalT(alpha, degrees) * Math.sqrt(variance), 2 * Math.hypot(...doubts));
}
