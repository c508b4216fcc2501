// Turns a recording into rows of plain data.
import type { FailedRow, Row } from '../../types/api.ts';
import { type Advice, CONSOLE_ADVICE } from '../advice.ts';
import { thinned, total } from '../batches.ts';
import type { Measurement, Recording } from '../recording.ts';
import { withDoubts } from './doubts.ts';
import type { DeclaredNote } from './messages.ts';
import { spikeShareOf } from './more-time.ts';
import { timingNotes, usageNotes } from './notes.ts';
import { costsOf, type Estimate } from './stats/costs.ts';
import { marginOf, type Rank, rank } from './stats/ranking.ts';
import { checkedAgainstLive } from './unlike-live.ts';

export const NS_PER_MS = 1e6;
/** The most that a row's `samples` hold. */
export const MAX_SAMPLES = 200;

/** A row, and what is needed to combine it with those of other runs. */
export interface Sample<R extends Row = Row> {
  row: R;
  /** The part of the cost that is the function's own spikes. */
  spikeNs: number;
  /** How much of the duration went by before its cost settled. */
  warmUpMs?: number;
  /** Set if its preview is for another input than its rivals'. */
  ownInput?: boolean;
  /** The measurement that the row was computed from. */
  measurement?: Measurement;
}

export interface AnalysisOptions {
  advice?: Advice;
  /** Leave the blank function's cost in the figures. */
  keepOverhead?: boolean;
}

export function* analyse(
  recording: Recording,
  { advice = CONSOLE_ADVICE, keepOverhead }: AnalysisOptions = {},
): Generator<undefined, Sample[]> {
  const measurements = recording.measurements.filter(({ error }) => !error);
  const costs = yield* costsOf({ ...recording, measurements }, !keepOverhead);
  const estimates = costs.map(
    (cost, i): Estimate => ({ ...cost, measurement: measurements[i] as Measurement }),
  );
  const ranks = rank(estimates);
  const samples = recording.measurements.map((measurement): Sample => {
    const { name, findings } = measurement;
    const estimate = estimates.find((candidate) => candidate.measurement === measurement);
    const batches = estimate?.settled ?? measurement.batches;
    const common = {
      calls: total(batches, 'calls'),
      elapsedMs: measurement.spentMs,
      samples: thinned(batches, MAX_SAMPLES).map((ms) => ms * NS_PER_MS),
      preview: findings.preview,
      ...(recording.memory && {
        bytesPerCall: estimate && typeof measurement.bytes === 'number' ? measurement.bytes : null,
      }),
      ...(recording.lookAlike !== undefined && { lookAlike: recording.lookAlike }),
      ...(measurement.setup && { callsPerSetup: measurement.setup.callsEach }),
      notes: usageNotes(measurement, estimate, estimates, recording, advice),
    };
    if (!estimate) return failedSample(name, measurement.error as FailedRow['error'], common);
    const { callMs, floor, grossMs, overhead } = estimate;
    const { gapMs, ...ranked } = ranks[estimates.indexOf(estimate)] as Rank;
    common.notes.push(...timingNotes(estimate, estimates, recording, advice));
    return {
      row: {
        name,
        nsPerCall: callMs * NS_PER_MS,
        opsPerSec: 1e3 / callMs,
        overheadNs: overhead.ms * NS_PER_MS,
        margin: marginOf(estimate),
        ...ranked,
        gapNs: gapMs * NS_PER_MS,
        ...common,
      },
      spikeNs: floor ? 0 : Math.min(spikeShareOf(estimate) * grossMs, callMs - overhead.floorMs) * NS_PER_MS,
      warmUpMs: (1 - estimate.settledShare) * recording.duration || 0,
      ownInput: findings.ownInput,
      measurement,
    };
  });
  const judged = checkedAgainstLive(
    samples.map(({ row }) => row),
    recording,
  );
  const rows = withDoubts(judged).map((row) => withoutNeedlessNotes(row, estimates.length > 1));
  return samples.map((sample, i) => ({ ...sample, row: rows[i] as Row }));
}

/** A minor note stays if it explains a tie, a lone function's figure, or why there is no verdict. */
function withoutNeedlessNotes(row: Row, hasRivals: boolean): Row {
  const notes = row.notes.flatMap(({ minor, ...note }: DeclaredNote) => {
    const explains = note.bias ? !note.harmless : row.verdict === 'tied';
    return !minor || explains || (!hasRivals && row.verdict !== 'unsure') ? note : [];
  });
  return { ...row, notes };
}

/** `more` holds further fields for its row. */
export function failedSample(name: string, error: FailedRow['error'], more?: object): Sample {
  const row: FailedRow = {
    name,
    nsPerCall: null,
    opsPerSec: null,
    overheadNs: null,
    margin: null,
    relative: null,
    relativeMargin: null,
    gapNs: null,
    verdict: 'failed',
    calls: 0,
    elapsedMs: 0,
    samples: [],
    preview: '',
    notes: [],
    error,
    ...more,
  };
  return { row, spikeNs: 0 };
}
