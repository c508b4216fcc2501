// What the report says of a bench against the base, or against the first runtime.
import { sharedLength } from '../../common/text/labels.ts';
import { shorten } from '../../common/values/preview.ts';
import type { Row } from '../../types/api.ts';
import type { Answered } from '../judge/questions.ts';
import type { Change, Shift } from '../report.ts';
import { type Contender, obstacleOf } from '../samples/contender.ts';
import { bytesOf } from './row.ts';
import { statesNote } from './states.ts';

const MAX_RESULT_TEXT = 40;
const NOW_QUEUED =
  'It seems faster, but now leaves work in a queue, where that is not timed. Have the bench wait for the work.';

const leavesWork = ({ readings }: Contender): boolean => readings.some(({ queued }) => queued);

/** Results that are steady on each side, and not the same. */
function resultsNote(before: Contender, now: Contender, [then, here]: string[]): string | undefined {
  const [was, is] = [before, now].map(({ readings: [first, ...rest] }) =>
    rest.every(({ digest }) => digest === first?.digest) ? first : undefined,
  );
  if (!was?.digest || !is?.digest || was.digest === is.digest) return undefined;
  if (was.preview === is.preview)
    return 'The two sides return different results, further in than their previews show.';
  const from = Math.max(0, sharedLength(was.preview, is.preview) - MAX_RESULT_TEXT / 2);
  const [a, b] = [was, is].map(
    ({ preview }) => (from ? '…' : '') + shorten(preview.slice(from), MAX_RESULT_TEXT),
  );
  return `The two sides return different results: ${a} ${then}, ${b} ${here}.`;
}

export function shiftOf({
  kind,
  subject,
  reference = subject,
  logs,
  mean,
  halfWidth,
  verdict,
}: Answered): Shift {
  const sides =
    kind === 'base' ? ['before', 'now'] : [reference, subject].map(({ side }) => `on ${side.runtime}`);
  return {
    ratio: Math.exp(mean),
    margin: Number.isFinite(halfWidth) ? Math.expm1(halfWidth) : null,
    verdict,
    ratios: logs.map(Math.exp),
    note:
      [resultsNote(reference, subject, sides), !subject.calls && statesNote(logs)]
        .filter(Boolean)
        .join(' ') || undefined,
  };
}

/** `row` is the working tree's. There is no `answer` if either side failed. */
export function changeOf(
  row: Row & Pick<Change, 'params'>,
  base: Contender,
  answer?: Answered,
  gated?: boolean,
): Change {
  const { name, params, nsPerCall: headNs } = row;
  const known = { name, ...(params && { params }), baseNs: null, headNs, ratio: null, margin: null };
  if (headNs === null && !row.error)
    return {
      ...known,
      verdict: 'same',
      untouched: true,
      ...(gated && { tripsGate: false, readsOverGate: false }),
    };
  if (!answer?.logs.length || headNs === null)
    return { ...known, verdict: 'failed', ...(headNs !== null && obstacleOf(base)) };
  const { gate, stalled, mean, subject } = answer;
  if (answer.verdict === 'faster' && leavesWork(subject) && !leavesWork(base))
    return { ...known, verdict: 'failed', note: NOW_QUEUED };
  return {
    ...known,
    baseNs: headNs / Math.exp(mean),
    ...shiftOf(answer),
    reaches: base.side.base?.reaches,
    ...(!subject.calls && { callsInARow: Math.min(...subject.readings.map(({ calls }) => calls)) }),
    ...(gated && {
      tripsGate: gate === 'over',
      readsOverGate: gate === 'over' || (gate === 'reads-over' && !stalled),
    }),
    ...(stalled && { stalled }),
    ...('bytesPerCall' in row && { baseBytes: bytesOf(base), headBytes: row.bytesPerCall }),
  };
}
