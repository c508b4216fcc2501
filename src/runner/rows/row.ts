// Builds a comparison's rows, once, from its readings and answers. A margin comes from the scatter between processes.

import { meanOf, median, sum } from '../../common/math.ts';
import { failedSample, MAX_SAMPLES } from '../../engine/analyse/rows.ts';
import { ALPHA, hiddenFactor, UNKNOWN_MARGIN } from '../../engine/analyse/stats/ranking.ts';
import type { Row, TimedRow } from '../../types/api.ts';
import type { Answered } from '../judge/questions.ts';
import { BIAS } from '../judge/rule.ts';
import { intervalOf, studentT, withOutliersCapped } from '../judge/sequence.ts';
import type { Reading } from '../protocol/messages.ts';
import { type Contender, mostly } from '../samples/contender.ts';
import { ownCosts, totalNs } from '../samples/pairs.ts';
import type { Sampler } from '../samples/sampler.ts';
import { notesOf } from './notes.ts';
import { statesNote } from './states.ts';

/** With too few processes for an interval, the margin comes from each one's own margin and from their range. */
function marginFrom(halfWidth: number, logs: number[], ownMargin = 0): number {
  return Number.isFinite(halfWidth)
    ? Math.expm1(Math.min(halfWidth, 10))
    : Math.hypot(ownMargin, Math.expm1(Math.max(...logs) - Math.min(...logs)));
}

/** The median of the processes that could weigh a call. */
export function bytesOf({ readings }: Contender): number | null {
  const bytes = readings.flatMap(({ optional }) => optional.bytesPerCall ?? []);
  return bytes.length > 0 ? median(bytes) : null;
}

const overheadOf = ({ readings }: Contender): number => meanOf(readings.map(({ overheadNs }) => overheadNs));

/** A cost follows from that of what it was compared with, so that the machine's changes of speed cancel between rows. */
function costOf(one: Contender, answers: Answered[]): number {
  if (answers.some(({ subject, isUneven }) => subject === one && isUneven))
    return median(one.readings.filter(({ isStretch }) => isStretch).map(totalNs));
  const { reference, mean = 0 } =
    answers.find(({ subject, kind }) => subject === one && kind !== 'base') ?? {};
  return reference && Number.isFinite(mean) && !mostly(one, 'floor') && !mostly(reference, 'floor')
    ? costOf(reference, answers) * Math.exp(mean)
    : Math.exp(meanOf(withOutliersCapped(ownCosts(one).map(Math.log))));
}

type Ranking = Pick<TimedRow, 'relative' | 'relativeMargin' | 'gapNs' | 'verdict'>;

const isBehind = ({ verdict, subject }: Answered): boolean =>
  verdict === 'slower' && !mostly(subject, 'floor');

const verdictOf = (answer: Answered): TimedRow['verdict'] =>
  isBehind(answer) ? 'slower' : answer.settled ? 'tied' : 'unsure';

/** `race` holds the answer for each rival against the leader. The leader has none of its own. */
function rankingOf(one: Contender, race: Answered[], answers: Answered[]): Ranking {
  const own = race.find(({ subject }) => subject === one);
  if (!own?.reference) {
    const others = race.map(verdictOf);
    const verdict = others.includes('tied') ? 'tied' : others.includes('unsure') ? 'unsure' : 'fastest';
    return { relative: 1, relativeMargin: 0, gapNs: 0, verdict };
  }
  const { reference, mean, plain, logs, ownMargin } = own;
  const bounded = mostly(one, 'floor') || mostly(reference, 'floor');
  const bestNs = costOf(reference, answers);
  const ns = bounded ? costOf(one, answers) : bestNs * Math.exp(mean);
  const hidden = hiddenFactor(bestNs, overheadOf(reference)) / hiddenFactor(ns, overheadOf(one)) - 1;
  return {
    relative: Math.max(1, ns / bestNs),
    relativeMargin: bounded ? UNKNOWN_MARGIN : Math.hypot(marginFrom(plain, logs, ownMargin), BIAS, hidden),
    gapNs: Math.max(0, ns - bestNs),
    verdict: verdictOf(own),
  };
}

/** Data can differ from one process to the next, as when it holds the time. That must not read as rivals that disagree. */
function previewOf(one: Contender, rivals: Contender[], sampler: Sampler): string {
  const apart = new Set(rivals.map(({ readings }) => readings[0]?.preview));
  const [shared, ...others] = new Set(rivals.map((rival) => sampler.companyOf(rival)?.preview));
  const asInDryRun = one.side === sampler.sides[0] && !sampler.dryRun?.reliant.size;
  return (
    (asInDryRun && apart.size > 1 && others.length === 0 && shared) || (one.readings[0] as Reading).preview
  );
}

/** For a bench that the change can't reach. It has a failed row's empty figures. */
function untimedRow(name: string): Row {
  const { error: _none, ...row } = failedSample(name, { name, message: '', stack: '' }).row;
  return { ...row, verdict: 'tied' } as unknown as Row;
}

export function rowOf(one: Contender, answers: Answered[], sampler: Sampler): Row {
  const { name, readings, failure } = one;
  if (failure) {
    const { error, calls = 0, elapsedMs = 0, preview = '', notes = [], optional } = failure;
    return failedSample(name, error, { calls, elapsedMs, preview, notes, ...optional }).row;
  }
  if (readings.length === 0) return untimedRow(name);
  const { optional } = readings[0] as Reading;
  const race = answers.filter(
    ({ kind, subject }) =>
      kind === 'rival' &&
      subject.cell === one.cell &&
      subject.calls === one.calls &&
      subject.side === one.side,
  );
  const rivals = [race[0]?.reference ?? one, ...race.map(({ subject }) => subject)];
  const costs = ownCosts(one);
  const logs = costs.map(Math.log);
  const [nsPerCall, overheadNs, bytesPerCall] = [costOf(one, answers), overheadOf(one), bytesOf(one)];
  const ownMargin = Math.max(...readings.map(({ margin }) => margin));
  const scatter = marginFrom(intervalOf(logs, ALPHA, studentT).halfWidth, logs, ownMargin);
  const hidden = readings.length > 1 ? Math.hypot(BIAS, 1 - 1 / hiddenFactor(nsPerCall, overheadNs)) : 0;
  const notes = notesOf(one, rivals, costs, sampler).filter(
    ({ code }) => code !== 'unknown-bytes' || bytesPerCall === null,
  );
  const message = !one.calls && statesNote(race.find(({ subject }) => subject === one)?.logs ?? []);
  return {
    name,
    nsPerCall,
    opsPerSec: 1e9 / nsPerCall,
    overheadNs,
    margin: mostly(one, 'floor') ? UNKNOWN_MARGIN : Math.hypot(scatter, hidden),
    ...rankingOf(one, race, answers),
    calls: sum(readings.map(({ calls }) => calls)),
    elapsedMs: sum(readings.map(({ elapsedMs }) => elapsedMs)),
    samples: readings.slice(0, MAX_SAMPLES).map((reading, i) => (costs[i] as number) + reading.overheadNs),
    preview: previewOf(one, rivals, sampler),
    notes: message ? [...notes, { code: 'uneven', message }] : notes,
    ...optional,
    ...('bytesPerCall' in optional && { bytesPerCall }),
  };
}
