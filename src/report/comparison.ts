// The view of one comparison: a line per function, and a sentence.
import { measured, percent, unitForAll } from '../common/text/numbers.ts';
import type { Row } from '../types/api.ts';
import { verdictText } from './conclusion.ts';
import { causeOfDoubt } from './doubt.ts';
import { gapOf, ratioOf, timeCell } from './figures.ts';
import { Footnotes } from './footnotes.ts';
import { named } from './quoting.ts';
import { resultLines } from './results.ts';
import {
  atFloor,
  bytesColumn,
  type Cell,
  fastestFirst,
  hasMargin,
  hasNote,
  isTimed,
  isTiny,
  isUnsure,
  lookAlikeLines,
  setupLines,
  type View,
} from './view.ts';

export interface Presentation {
  /** Shorter names for the rows, in their order. */
  labels?: string[];
  /** The rows come from several processes. */
  repeated?: boolean;
  /** The rows are no rivals, so they keep their order and get no ranking. */
  unrelated?: boolean;
  /** The rows' previews are for different inputs, so they are not shown side by side. */
  ownInputs?: boolean;
  /** They are for the first of several inputs. */
  firstInput?: boolean;
}

export function comparisonView(
  rows: readonly Row[],
  { labels, repeated, unrelated, ownInputs, firstInput }: Presentation = {},
): View {
  const labelOf = (row: Row): string => labels?.[rows.indexOf(row)] ?? row.name;
  const nameOf = (row: Row): string => named(labelOf(row));
  const unlikeLive = rows.some((row) => hasNote(row, 'unlike-live'));
  const sorted = unrelated || unlikeLive ? rows : fastestFirst(rows);
  const timed = sorted.filter(isTimed);
  const [best] = timed;
  const unit = unitForAll(timed.map(({ nsPerCall }) => nsPerCall));
  const ranked = timed.length > 1 && !unrelated && !unlikeLive;
  // A ratio to a tiny cost is mostly error, so show the difference instead.
  const byGap = best && isTiny(best) && best.gapNs !== undefined;
  const bytes = bytesColumn(rows);
  const cause = unrelated ? undefined : causeOfDoubt(rows);
  const footnotes = new Footnotes(nameOf, false, cause);
  const cellsOf = (row: Row): Cell[] => {
    if (!isTimed(row)) return [];
    const gap = atFloor(row) ? undefined : measured(gapOf(row) / unit.ns);
    const ratio = row.relativeMargin < 1 ? ratioOf(row) : undefined;
    return [
      timeCell(row, unit),
      hasMargin(row) ? percent(row.margin) : undefined,
      ...(ranked ? [byGap ? gap : ratio] : []),
      ...(bytes ? [bytes.cellOf(row)] : []),
    ];
  };
  return {
    headers: [
      'name',
      `${unit.name}/call`,
      '± %',
      ...(ranked ? [byGap ? `${unit.name} behind` : '× fastest'] : []),
      ...(bytes ? [`${bytes.unit}/call`] : []),
    ],
    lines: sorted.map((row) => ({
      label: labelOf(row),
      marks: footnotes.marksFor([row]),
      cells: cellsOf(row),
      isUnsure: isUnsure(row),
    })),
    findings: unrelated ? [] : [verdictText(rows, { nameOf, oneRun: !repeated })],
    footnotes: [...footnotes.lines, ...setupLines(rows)],
    details: [
      ...lookAlikeLines(rows),
      ...(unrelated || ownInputs || unlikeLive ? [] : resultLines(rows, nameOf, firstInput)),
    ],
  };
}
