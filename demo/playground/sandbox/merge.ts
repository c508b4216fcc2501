// Makes one recording of those that each case's sandbox made, with what a brief run of all the cases saw.
import { groupBy } from '../../../src/common/math.ts';
import type { Batch } from '../../../src/engine/batches.ts';
import { BLANK_TURNS, type Measurement, type Recording } from '../../../src/engine/recording.ts';

const measurementOf = ({ measurements }: Recording): Measurement => measurements[0] as Measurement;
const roundsOf = (recording: Recording): number => measurementOf(recording).batches.at(-1)?.round || 1;

/** The places of the cases that fail, or give another result, unless the earlier ones have run. */
export function reliantIn(recordings: Recording[], together: Recording): number[] {
  const alone = recordings.map(measurementOf);
  const differs = ({ findings }: Measurement, i: number): boolean =>
    !findings.varies && findings.preview !== together.measurements[i]?.findings.preview;
  // The first has none before it, so if it differs too, it is the set-up that does, as when it reads the time.
  const repeats = !differs(alone[0] as Measurement, 0);
  return alone.flatMap((measurement, i) =>
    i > 0 && !together.measurements[i]?.error && (measurement.error || (repeats && differs(measurement, i)))
      ? i
      : [],
  );
}

export function merged(recordings: Recording[], together: Recording): Recording {
  const most = Math.max(...recordings.map(roundsOf));
  // They ran side by side, so the same share of each one's rounds is the same moment.
  const stretched = (recording: Recording, batches: Batch[], cycle = 1): Batch[] =>
    batches.map((batch) => {
      const start = Math.floor((batch.round * most) / roundsOf(recording) / cycle) * cycle;
      return { ...batch, round: start + (batch.round % cycle) };
    });
  const blanks = recordings.flatMap((recording) =>
    recording.blanks.map(({ path, batches }) => ({
      path,
      batches: stretched(recording, batches, BLANK_TURNS),
    })),
  );
  return {
    ...(recordings[0] as Recording),
    measurements: recordings.map((recording, i) => {
      const own = measurementOf(recording);
      const { findings, error } = together.measurements[i] as Measurement;
      const { disagreement, spreadCount, remarks, outsideState = own.findings.outsideState } = findings;
      // Only results from one set-up can be shown side by side.
      const { preview } = error ? own.findings : findings;
      return {
        ...own,
        batches: stretched(recording, own.batches),
        findings: { ...own.findings, preview, disagreement, spreadCount, remarks, outsideState },
      };
    }),
    blanks: [...groupBy(blanks, ({ path }) => path)].map(([path, own]) => ({
      path,
      batches: own.flatMap(({ batches }) => batches).sort((a, b) => a.round - b.round),
    })),
    tabWasHidden: recordings.some(({ tabWasHidden }) => tabWasHidden),
    ranAway: recordings.some(({ ranAway }) => ranAway),
  };
}
