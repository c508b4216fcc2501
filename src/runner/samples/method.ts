// The two ways to measure a bench: its steady cost, or its first calls (`--cold`). All that differs between them in
// sampling, planning and judging is set here.
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import type { Planned } from '../listing.ts';
import { marksUpTo, type Stage } from '../protocol/messages.ts';
import type { Contender } from './contender.ts';

export interface Method {
  /** The numbers of calls that each get a row. A steady cost has one row, and no number. */
  marks: (number | undefined)[];
  /** Each process has one bench and no other calls, and runs while no other process does. */
  runsAlone: boolean;
  /** Its samples scatter so widely that strays are expected, and that other benches say nothing of its variance. */
  isNoisy: boolean;
  /** Rivals that are surely this close are tied. */
  tieBand: number;
  /** The most runs that a question about a contender is worth. */
  mostRuns(contender: Contender): number;
  /** Replaces the planner's choice of how long a process goes on. `duration` is the user's, and `mostMs` what there is time for. */
  stageFor?(
    contenders: Contender[],
    duration: number | undefined,
    mostMs: number,
  ): Omit<Stage, 'benches' | 'cell'>;
}

export const STEADY: Method = {
  marks: [undefined],
  runsAlone: false,
  isNoisy: false,
  tieBand: 0.02,
  mostRuns: () => Number.POSITIVE_INFINITY,
};

/** By then any code has settled. */
const MOST_FIRST_CALLS = 1e6;
/** Curves that cross are level somewhere, and no number of runs would settle that. Only the first call gets more. */
const CURVE_RUNS = 12;
/** For the calls that follow a first one. A parser makes about a thousand in it. */
const CURVE_MS = 250;
/** The look for queued work takes a share of the duration. */
const LEAST_CURVE_MS = 20;

/** The first run finds how many first calls fit in the time. Later ones make as many as are in question, or slow ones would be left out. */
function curveStage(
  contenders: Contender[],
  duration: number | undefined,
  mostMs: number,
): Omit<Stage, 'benches' | 'cell'> {
  const allowedMs = duration ?? Math.min(mostMs, CURVE_MS);
  const firstCalls = Math.max(...contenders.map(({ calls = 1 }) => calls));
  const tookMs = contenders.map(({ readings }) => readings[0]?.elapsedMs);
  return tookMs.includes(undefined)
    ? { firstCalls, duration: allowedMs, longest: allowedMs }
    : {
        firstCalls,
        duration: Math.max(LEAST_CURVE_MS, ...(tookMs as number[])),
        longest: Number.MAX_SAFE_INTEGER,
      };
}

/** A suite's own option comes before the flag. */
export function methodFor(
  { cold, calls = MOST_FIRST_CALLS, cells, path }: Planned,
  flags: Pick<Flags, 'cold'>,
): Method {
  if (!(cold ?? flags.cold)) return STEADY;
  if (cells.some((cell) => cell && 'calls' in cell))
    throw new Stop(
      `the grid of "${path.join(':')}" has a parameter "calls", which rows of first calls need for themselves. Rename it.`,
    );
  return {
    marks: marksUpTo(calls),
    runsAlone: true,
    isNoisy: true,
    tieBand: 0.1,
    mostRuns: (contender) => (contender.calls === 1 ? Number.POSITIVE_INFINITY : CURVE_RUNS),
    stageFor: curveStage,
  };
}
