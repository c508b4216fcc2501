// The table of a comparison with a base: each bench's before, after and change.
import { sharedLength } from '../../common/text/labels.ts';
import { timeText } from '../../common/text/numbers.ts';
import { sentences, withCommas } from '../../common/text/wording.ts';
import { shorten } from '../../common/values/preview.ts';
import { UNKNOWN_MARGIN } from '../../engine/analyse/stats/ranking.ts';
import { paramsText } from '../../report/combinations.ts';
import { Footnotes } from '../../report/footnotes.ts';
import { named } from '../../report/quoting.ts';
import { atFloor, type View } from '../../report/view.ts';
import type { Row } from '../../types/api.ts';
import type { Change, Shift } from '../report.ts';

export const SHOWN_MARGIN = 0.009;
const MAX_RESULT_TEXT = 40;

export const labelOf = ({ name, params }: Pick<Change, 'name' | 'params'>): string =>
  params ? `${name} (${paramsText(params)})` : name;

export function signed(ratio: number): string {
  // Rounded first, so that an end that lies on zero gets no sign by chance.
  const percent = Number(((ratio - 1) * 100).toFixed(1));
  return `${percent < 0 ? '-' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 10 ? 1 : 0)}%`;
}

/** The interval that decides, unless it is too wide to say anything. */
export function boundsOf({ ratio, margin, verdict }: Shift): [number, number] | undefined {
  if (ratio === null || margin === null || (verdict === 'unsure' && margin >= UNKNOWN_MARGIN))
    return undefined;
  return [ratio / (1 + margin), ratio * (1 + margin)];
}

/** Its note and, if the two sides return different results, the part of each where they begin to differ. */
export function noteOf({ note, results }: Shift, sides: [string, string]): string | undefined {
  if (!results) return note;
  if (results[0] === results[1]) return `${note} That is further in than their previews show.`;
  const from = Math.max(0, sharedLength(...results) - MAX_RESULT_TEXT / 2);
  const parts = results.map(
    (text, i) => `${from ? '…' : ''}${shorten(text.slice(from), MAX_RESULT_TEXT)} ${sides[i]}`,
  );
  return `${note?.slice(0, -1)}: ${parts.join(', ')}.`;
}

function bytesText({ baseBytes, headBytes }: Change): string | undefined {
  if (typeof baseBytes !== 'number' || typeof headBytes !== 'number') return undefined;
  return baseBytes === headBytes
    ? withCommas(headBytes)
    : `${withCommas(baseBytes)} to ${withCommas(headBytes)}`;
}

/** `rows` are the working tree's, one for each change. */
export function changesView(changes: Change[], rows: Row[]): View {
  const footnotes = new Footnotes(({ name }) => named(name));
  const withBytes = changes.some((change) => 'headBytes' in change);
  const lines = changes.flatMap((change, i) => {
    const { baseNs, headNs, ratio, verdict, reaches } = change;
    if (change.untouched) return [];
    const note = sentences(reaches && `Timed because it ${reaches}.`, noteOf(change, ['before', 'now']));
    const row = rows[i] as Row;
    const bounds = boundsOf(change);
    const cells = [
      baseNs ? `${atFloor(row) && ratio === 1 ? 'under ' : ''}${timeText(baseNs, SHOWN_MARGIN)}` : undefined,
      headNs ? `${atFloor(row) ? 'under ' : ''}${timeText(headNs, SHOWN_MARGIN)}` : undefined,
      ratio ? signed(ratio) : undefined,
      bounds?.map(signed).join(' to '),
      verdict,
      ...(withBytes ? [bytesText(change)] : []),
    ];
    return { label: labelOf(change), marks: footnotes.marksFor([row], note), cells };
  });
  const headers = [
    'name',
    'before',
    'after',
    'change',
    'interval',
    'verdict',
    ...(withBytes ? ['bytes/call'] : []),
  ];
  return { headers, lines, findings: [], details: [], footnotes: footnotes.lines };
}
