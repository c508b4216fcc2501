// Makes one recording of those that each case's sandbox made, with what a brief run of all the cases saw.
import { groupBy } from '../../../src/common/math.ts';
import type { Batch } from '../../../src/engine/batches.ts';
import { BLANK_TURNS, type Recording, type Track } from '../../../src/engine/recording.ts';

const trackOf = ({ tracks }: Recording): Track => tracks[0] as Track;
const roundsOf = (recording: Recording): number => trackOf(recording).batches.at(-1)?.round || 1;

/** Whether a case fails, or gives another result, unless the earlier ones have run. */
export function isReliant(recordings: Recording[], together: Recording): boolean {
  return recordings.map(trackOf).some(({ error, findings }, i) => {
    const beside = together.tracks[i] as Track;
    return (
      i > 0 &&
      !beside.error &&
      (!!error || (!findings.varies && findings.preview !== beside.findings.preview))
    );
  });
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
    tracks: recordings.map((recording, i) => {
      const own = trackOf(recording);
      const { findings, ignoredFunction } = together.tracks[i] as Track;
      const { disagreement, spreadCount, remarks, outsideState = own.findings.outsideState } = findings;
      return {
        ...own,
        ignoredFunction,
        batches: stretched(recording, own.batches),
        findings: { ...own.findings, disagreement, spreadCount, remarks, outsideState },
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
