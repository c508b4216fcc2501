// Makes one recording of those that rivals made in workers of their own.
import { groupBy } from '../../common/math.ts';
import type { Batch } from '../batches.ts';
import type { Findings } from '../findings.ts';
import { BLANK_TURNS, type Measurement, type Recording } from '../recording.ts';

const measurementOf = ({ measurements }: Recording): Measurement => measurements[0] as Measurement;
const roundsOf = (recording: Recording): number => measurementOf(recording).batches.at(-1)?.round || 1;

/**
 * Adds what shows only beside rivals. Results count as different only if they are so both alone and together: alone they
 * may differ because the set-up reads the time, and together because one function changes what another reads.
 */
function withRivals(own: Findings, together: Findings, kindsAlone: Measurement[]): Findings {
  const { disagreement, outsideState, remarks, spreadCount, preview, ownInput } = together;
  const differAlone = kindsAlone.length > 1;
  const findings = { ...own, remarks, spreadCount, ...(differAlone && { preview, ownInput }) };
  if (outsideState?.sign === 'alternates' && own.varies) findings.outsideState = outsideState;
  // The check called the functions from last to first.
  if (disagreement && (differAlone || disagreement.inArguments))
    findings.disagreement = { ...disagreement, examples: [...disagreement.examples].reverse() };
  // A rival changed its result during the check, so only the results alone are left to go by.
  else if (differAlone && together.varies && !own.varies) {
    const examples = kindsAlone.map(({ name, findings }) => ({ name, text: findings.preview }));
    findings.disagreement = { path: '', examples };
  }
  return findings;
}

/** `check` is a brief run of the functions together. It may lack some of them. */
export function mergeRecordings(recordings: Recording[], check?: Recording): Recording {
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
  const steady = recordings.map(measurementOf).filter(({ error, digest }) => !error && digest !== undefined);
  // One function for each of the results that were seen.
  const kindsAlone = [...groupBy(steady, ({ digest }) => digest).values()].map(
    ([first]) => first as Measurement,
  );
  return {
    ...(recordings[0] as Recording),
    measurements: recordings.map((recording) => {
      const own = measurementOf(recording);
      const together = check?.measurements.find(({ name, error }) => name === own.name && !error);
      return {
        ...own,
        batches: stretched(recording, own.batches),
        findings: together ? withRivals(own.findings, together.findings, kindsAlone) : own.findings,
      };
    }),
    blanks: [...groupBy(blanks, ({ path }) => path)].map(([path, own]) => ({
      path,
      batches: own.flatMap(({ batches }) => batches).sort((a, b) => a.round - b.round),
    })),
    apart: true,
    unchecked: check?.unchecked,
    tabWasHidden: recordings.some(({ tabWasHidden }) => tabWasHidden),
    ranAway: recordings.some(({ ranAway }) => ranAway),
  };
}
