// Makes one recording of those that each case's sandbox made, with what a brief run of all the cases saw.
import { groupBy } from '../../../src/common/math.ts';
import type { Batch } from '../../../src/engine/batches.ts';
import { BLANK_TURNS, type Recording, type Track } from '../../../src/engine/recording.ts';

const trackOf = ({ tracks }: Recording): Track => tracks[0] as Track;
const roundsOf = (recording: Recording): number => trackOf(recording).batches.at(-1)?.round || 1;

/** The places of the cases that fail, or give another result, unless the earlier ones have run. */
export function reliantIn(recordings: Recording[], together: Recording): number[] {
  const alone = recordings.map(trackOf);
  const differs = ({ findings }: Track, i: number): boolean =>
    !findings.varies && findings.preview !== together.tracks[i]?.findings.preview;
  // The first has none before it, so if it differs too, it is the set-up that does, as when it reads the time.
  const repeats = !differs(alone[0] as Track, 0);
  return alone.flatMap((track, i) =>
    i > 0 && !together.tracks[i]?.error && (track.error || (repeats && differs(track, i))) ? i : [],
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
    tracks: recordings.map((recording, i) => {
      const own = trackOf(recording);
      const { findings, error } = together.tracks[i] as Track;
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
