// What one run of a comparison consists of: which benches, and for how long each.

import { sum } from '../../common/math.ts';
import type { Answered } from '../judge/questions.ts';
import type { Reading, Stage } from '../protocol/messages.ts';
import { LEAST_CALLS, nextDuration, STRETCH_MS, stretchFor } from './durations.ts';
import type { ComparisonTask } from './task.ts';

/** `--max-time` shortens the runs until this many fit. */
const RUNS_TO_FIT = 5;
/** A process goes on for up to this long while its cost is falling. */
const SETTLING_MS = 8_000;

export interface Limits {
  runs?: number;
  /** In seconds, for each comparison. */
  maxTime?: number;
  duration?: number;
  /** The least that a bench is worth timing for in this host. */
  shortestMs: number;
}

/** The run that gives each of the answers one more sample. */
export function stagesFor(task: ComparisonTask, answers: Answered[], limits: Limits): Stage[] {
  const { runs, maxTime, shortestMs, duration = task.sampler.planned.duration } = limits;
  const matches = task.matchesFor(answers);
  const figures = task.sampler.sides.length * sum(matches.map(({ benches }) => benches.length));
  const shareMs = maxTime && !runs ? (maxTime * 1000) / figures : Number.POSITIVE_INFINITY;
  const mostMs = Math.min(shareMs / 2, Math.max(shortestMs, shareMs / RUNS_TO_FIT));
  // One run can show nothing to be the same, so it needs no stretch.
  const mayStretch = runs !== 1 && shareMs >= 2 * STRETCH_MS;
  const stretched = answers.filter((one) => mayStretch && (one.lacksStretch || one.isUneven));
  return matches.map(({ benches, cell, contenders }) => {
    const own = task.sampler.method.stageFor?.(contenders, duration, mostMs);
    if (own) return { benches, cell, ...own };
    const readingsOf = (bench: string): Reading[] =>
      contenders.flatMap(({ name, readings }) => (name === bench ? readings : []));
    const needs = benches.map((bench) => nextDuration(readingsOf(bench), shortestMs));
    const usualMs = duration ?? Math.min(mostMs, Math.max(...needs));
    // Slow calls need some number for a warm-up to show, and the first process finds out how long it is.
    const leastBatches = LEAST_CALLS / (contenders.some(({ readings }) => readings.length === 0) ? 1 : 2);
    const isStretch = stretched.some(({ subject }) => contenders.includes(subject));
    const [leastMs, longest] = isStretch
      ? [Math.min(shareMs / 2, stretchFor(contenders)), Math.min(shareMs, SETTLING_MS)]
      : [0, duration ?? Math.min(mostMs, SETTLING_MS)];
    return { benches, cell, leastBatches, isStretch, duration: Math.max(usualMs, leastMs), longest };
  });
}
