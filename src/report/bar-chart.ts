import { percent, timeText } from '../common/text/numbers.ts';
import type { Row } from '../types/api.ts';
import { costNs } from './figures.ts';
import { element, escapeHtml, UNSURE_TAG } from './markup.ts';
import { atFloor, fastestFirst, hasMargin, isTimed, isUnsure } from './view.ts';

/** The bar of a row with no verdict is hollow, so that it can be told without colour too. */
const OUTLINE = { fill: '#f5c54233', stroke: '#c99700', 'stroke-dasharray': '4 3', x: 0.5, y: 0.5 };

/** Bars with error whiskers. Labels are HTML and widths are shares, so it reads well at any width. */
export function barChart(rows: readonly Row[]): string {
  const timed = fastestFirst(rows).filter(isTimed);
  const widest = Math.max(...timed.map(({ nsPerCall, margin }) => nsPerCall * (1 + Math.min(1, margin))));
  const bars = timed.map((row) => {
    const at = (factor: number): string =>
      `${(Math.min(1, (row.nsPerCall * Math.max(0, factor)) / widest) * 99.5).toFixed(2)}%`;
    const low = at(1 - row.margin);
    const high = at(atFloor(row) ? 1 : 1 + row.margin);
    const time = timeText(costNs(row));
    const figure = hasMargin(row)
      ? `${time} ± ${percent(row.margin)}%`
      : `${atFloor(row) ? 'under' : 'roughly'} ${time}`;
    const whisker = [
      [low, high, 9, 9],
      [low, low, 4, 14],
      [high, high, 4, 14],
    ].map(([x1 = 0, x2 = 0, y1 = 0, y2 = 0]) => element('line', { x1, x2, y1, y2, stroke: 'currentColor' }));
    return (
      element(
        'div',
        {},
        element('b', {}, escapeHtml(row.name)),
        isUnsure(row) ? `${UNSURE_TAG} ` : ' ',
        element('small', {}, escapeHtml(figure)),
      ) +
      element(
        'svg',
        { width: '100%', height: 26, 'aria-hidden': 'true' },
        element('rect', {
          width: at(1),
          height: 18,
          rx: 3,
          ...(isUnsure(row) ? OUTLINE : { fill: row.verdict === 'slower' ? '#8793a5' : '#2f9e6e' }),
        }),
        ...whisker,
      )
    );
  });
  return element('figure', { 'aria-label': 'Time per call: shorter is faster' }, ...bars);
}
