// What the report says of a bench against the base, or against the first runtime.
import { sentences } from '../../common/text/wording.ts';
import type { Row } from '../../types/api.ts';
import type { Answered } from '../judge/questions.ts';
import type { Change, Shift } from '../report.ts';
import { type Contender, obstacleOf } from '../samples/contender.ts';
import { bytesOf } from './row.ts';
import { statesNote } from './states.ts';

const DIFFERENT_RESULTS = 'The two sides return different results.';
const NOW_QUEUED =
  'It seems faster, but now leaves work in a queue, where that is not timed. Have the bench wait for the work.';

const leavesWork = ({ readings }: Contender): boolean => readings.some(({ queued }) => queued);

/** The results, if they are steady on each side and not the same. */
function resultsOf(before: Contender, now: Contender): Shift['results'] {
  const [was, is] = [before, now].map(({ readings: [first, ...rest] }) =>
    rest.every(({ digest }) => digest === first?.digest) ? first : undefined,
  );
  return was?.digest && is?.digest && was.digest !== is.digest ? [was.preview, is.preview] : undefined;
}

export function shiftOf({ subject, reference = subject, logs, mean, halfWidth, verdict }: Answered): Shift {
  const results = resultsOf(reference, subject);
  return {
    ratio: Math.exp(mean),
    margin: Number.isFinite(halfWidth) ? Math.expm1(halfWidth) : null,
    verdict,
    ratios: logs.map(Math.exp),
    note: sentences(subject.calls ? undefined : statesNote(logs), results && DIFFERENT_RESULTS) || undefined,
    results,
  };
}

const gateFields = (gate: Answered['gate']): Partial<Change> | undefined =>
  gate && {
    tripsGate: gate === 'over',
    readsOverGate: gate === 'over' || gate === 'reads-over',
    clearsGate: gate === 'clear',
  };

/** `row` is the working tree's. There is no `answer` if either side failed. */
export function changeOf(
  row: Row & Pick<Change, 'params'>,
  base: Contender,
  answer?: Answered,
  threshold?: number | null,
): Change {
  const { name, params, nsPerCall: headNs } = row;
  const bench = { name, ...(params && { params }), threshold };
  const known = { ...bench, baseNs: null, headNs, ratio: null, margin: null };
  if (headNs === null && !row.error)
    return {
      ...known,
      verdict: 'same',
      untouched: true,
      ...(typeof threshold === 'number' && gateFields('clear')),
    };
  if (!answer?.logs.length || headNs === null)
    return { ...known, verdict: 'failed', ...(headNs !== null && obstacleOf(base)) };
  const { gate, mean, subject } = answer;
  if (answer.verdict === 'faster' && leavesWork(subject) && !leavesWork(base))
    return { ...known, verdict: 'failed', note: NOW_QUEUED };
  return {
    ...known,
    baseNs: headNs / Math.exp(mean),
    ...shiftOf(answer),
    reaches: base.side.base?.reaches,
    ...(!subject.calls && { callsInARow: Math.max(...subject.readings.map(({ total }) => total.calls)) }),
    ...gateFields(gate),
    ...('bytesPerCall' in row && { baseBytes: bytesOf(base), headBytes: row.bytesPerCall }),
  };
}
