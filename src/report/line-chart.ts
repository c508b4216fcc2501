import { plain, timeText } from '../common/text/numbers.ts';
import type { SweepRow } from '../types/api.ts';
import { barChart } from './bar-chart.ts';
import { combinationsOf, namesIn, numericKeys, paramsText, pointsOf, seriesAlong } from './combinations.ts';
import type { Point } from './growth.ts';
import { element, escapeHtml } from './markup.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [480, 270, 58, 450, 12, 226];
const MAX_TICKS = 6;
/** Mid-tones, which read on light and on dark. Dashes tell lines apart without colour. */
const COLOURS = ['#3b82f6', '#e0731d', '#2f9e6e', '#c556c9', '#d9485f', '#8793a5'];
const DASHES = ['none', '7 3', '2 3', '9 3 2 3', '12 5'];

/** Log-log lines along the main numeric parameter, or the one that is given. With none, a bar chart for each combination. */
export function sweepCharts(rows: readonly SweepRow[], along?: string): string {
  const combinations = combinationsOf(rows);
  const key = (along ? [along] : numericKeys(combinations)).find(
    (candidate) =>
      new Set(combinations.map(({ params }) => params[candidate] as number).filter((size) => size > 0)).size >
      1,
  );
  const caption = (text: string): string => text && element('p', {}, escapeHtml(text));
  if (key === undefined)
    return combinations.map((one) => caption(paramsText(one.params)) + barChart(one.rows)).join('');
  const names = namesIn(rows);
  return [...seriesAlong(key, combinations)]
    .map(([others, series]) => {
      const lines = names.map((name) =>
        pointsOf(name, key, series)
          .filter(({ size }) => size > 0)
          .sort((a, b) => a.size - b.size),
      );
      return lines.flat().length > 0 ? caption(others) + lineChart(key, names, lines) : '';
    })
    .join('');
}

/** A log scale over whole decades, and the values at which to mark it. */
function logScale(
  values: number[],
  from: number,
  to: number,
): { at: (value: number) => number; ticks: number[] } {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - low);
  const every = Math.ceil(decades / MAX_TICKS);
  return {
    at: (value) => Math.round(from + ((Math.log10(value) - low) / decades) * (to - from)),
    ticks: Array.from({ length: Math.floor(decades / every) + 1 }, (_, i) => Number(`1e${low + i * every}`)),
  };
}

function lineChart(key: string, names: string[], lines: Point[][]): string {
  const points = lines.flat();
  const across = logScale(
    points.map(({ size }) => size),
    LEFT,
    RIGHT,
  );
  const up = logScale(
    points.map(({ cost }) => cost),
    BOTTOM,
    TOP,
  );
  const label = (x: number, y: number, anchor: string, text: string): string =>
    element('text', { x, y, 'text-anchor': anchor, fill: 'currentColor' }, escapeHtml(text));
  const rule = (d: string): string => element('path', { d, stroke: '#8884' });
  const pen = (i: number): Record<string, string | number> => ({
    fill: 'none',
    stroke: COLOURS[i % COLOURS.length] as string,
    'stroke-width': 2,
    'stroke-dasharray': DASHES[i % DASHES.length] as string,
  });
  const drawn = lines.flatMap((line, i) => [
    element('polyline', {
      ...pen(i),
      points: line.map(({ size, cost }) => `${across.at(size)},${up.at(cost)}`).join(' '),
    }),
    ...line.map(({ size, cost }) =>
      element('circle', { cx: across.at(size), cy: up.at(cost), r: 3, fill: pen(i).stroke as string }),
    ),
  ]);
  const legend = names.map((name, i) =>
    element(
      'span',
      {},
      element('svg', { width: 30, height: 10 }, element('path', { ...pen(i), d: 'M0 5h26' })),
      escapeHtml(name),
    ),
  );
  const chart = element(
    'svg',
    {
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      'font-size': 12,
      role: 'img',
      'aria-label': `Time per call against ${key}, on log scales`,
    },
    ...across.ticks.map(
      (size) =>
        rule(`M${across.at(size)} ${TOP}V${BOTTOM}`) +
        label(across.at(size), BOTTOM + 18, 'middle', plain(size)),
    ),
    ...up.ticks.map(
      (cost) =>
        rule(`M${LEFT} ${up.at(cost)}H${RIGHT}`) + label(LEFT - 8, up.at(cost) + 4, 'end', timeText(cost, 1)),
    ),
    label((LEFT + RIGHT) / 2, HEIGHT - 6, 'middle', key),
    ...drawn,
  );
  return element('figure', {}, element('figcaption', {}, ...legend), chart);
}
