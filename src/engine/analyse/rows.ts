// Turns a recording into rows of plain data.
import type { FailedRow, Row } from '../../types/api.ts';
import { type Batch, thinned, total } from '../batches.ts';
import type { Recording } from '../recording.ts';
import { timingNotes, usageNotes } from './notes.ts';
import { readingsOf } from './readings.ts';
import { marginOf } from './stats/margins.ts';
import { type Rank, rank } from './stats/ranking.ts';

const NS_PER_MS = 1e6;
const MAX_SAMPLES = 200;

/** A row, and what is needed to combine it with those of other runs. */
export interface Sample<R extends Row = Row> {
  row: R;
  /** The part of the cost that is the function's own spikes. */
  spikeNs: number;
  /** How much of the duration went by before its cost settled. */
  warmUpMs?: number;
  /** The blank's own part of the overhead. */
  blankNs?: number;
  /** Of its result, if one was asked for. */
  digest?: number;
  /** Set if its preview is for another input than its rivals'. */
  ownInput?: boolean;
  /** Its batches, if they were run in turns with another process. */
  inTurns?: Batch[];
}

export interface AnalysisOptions {
  /** Subtract nothing. */
  keepOverhead?: boolean;
  /** Gives code that runs the same comparison again, if that can be written. */
  retype?: () => string | undefined;
}

export function* analyse(
  recording: Recording,
  { keepOverhead, retype }: AnalysisOptions = {},
): Generator<undefined, Sample[]> {
  const readings = yield* readingsOf(recording, !keepOverhead);
  const ranks = rank(readings);
  const rows = recording.tracks.map((track): Row => {
    const place = readings.findIndex((candidate) => candidate.track === track);
    const reading = readings[place];
    const batches = reading?.settled ?? track.batches;
    const notes = usageNotes(track, reading, readings, recording);
    const common = {
      calls: total(batches, 'calls'),
      elapsedMs: track.spentMs,
      samples: thinned(batches, MAX_SAMPLES).map((ms) => ms * NS_PER_MS),
      preview: track.findings.preview,
      ...(recording.memory && {
        bytesPerCall: reading && typeof track.bytes === 'number' ? track.bytes : null,
      }),
      ...(recording.lookAlike !== undefined && { lookAlike: recording.lookAlike }),
      ...(track.setup && { callsPerSetup: track.setup.callsEach }),
    };
    if (!reading) return { ...failedRow(track.name, track.error as FailedRow['error']), ...common, notes };
    const { net } = reading;
    const { gapMs, ...ranked } = ranks[place] as Rank;
    return {
      name: track.name,
      nsPerCall: net.callMs * NS_PER_MS,
      opsPerSec: 1e3 / net.callMs,
      overheadNs: reading.overheadMs * NS_PER_MS,
      margin: marginOf(net),
      ...ranked,
      gapNs: gapMs * NS_PER_MS,
      ...common,
      notes: [...notes, ...timingNotes(reading, readings, recording, retype)],
    };
  });
  return recording.tracks.map((track, i) => {
    const { net, settledShare = 1 } = readings.find((reading) => reading.track === track) ?? {};
    const spikeMs =
      net && !net.floor
        ? Math.min(net.gross.spikeShare * net.gross.callMs, net.callMs - net.overhead.floorMs)
        : 0;
    return {
      row: rows[i] as Row,
      spikeNs: spikeMs * NS_PER_MS,
      warmUpMs: (1 - settledShare) * recording.duration || 0,
      blankNs: net && net.overhead.ms * NS_PER_MS,
      digest: track.digest,
      ownInput: track.findings.ownInput,
      inTurns: track.batches[0]?.turn === undefined ? undefined : track.batches,
    };
  });
}

export function failedRow(name: string, error: FailedRow['error']): FailedRow {
  return {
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
  };
}
