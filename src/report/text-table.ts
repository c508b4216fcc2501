import { plain } from '../common/text/numbers.ts';
import { oneLine } from '../common/text/wording.ts';
import { asText } from './quoting.ts';
import type { Cell, View } from './view.ts';

export function cellText(cell: Cell): string {
  if (typeof cell === 'object') return `< ${plain(cell.under)}`;
  return typeof cell === 'number' ? plain(cell) : (cell ?? '-');
}

/** The header and then each line, as text. */
export function gridOf({ headers, lines }: View): string[][] {
  return [
    headers,
    ...lines.map(({ label, marks, cells }) => [
      marks + label,
      ...headers.slice(1).map((_, i) => cellText(cells[i])),
    ]),
  ];
}

/** Terminal columns: emoji and East Asian characters take two, combining marks none. */
export function widthOf(text: string): number {
  const wide = text.match(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60]/gu);
  return [...text.replace(/\p{M}/gu, '')].length + (wide?.length ?? 0);
}

/** Pads each column to one width: the first to the left, the figures to the right. */
export function aligned(grid: string[][]): string[][] {
  const widths = (grid[0] ?? []).map((_, column) =>
    Math.max(3, ...grid.map((line) => widthOf(line[column] ?? ''))),
  );
  return grid.map((line) =>
    line.map((text, column) => {
      const padding = ' '.repeat((widths[column] as number) - widthOf(text));
      return column === 0 ? text + padding : padding + text;
    }),
  );
}

export function textTable(view: View): string {
  return aligned(gridOf(view).map((line) => line.map(oneLine)))
    .map((line) => line.join('  '))
    .join('\n');
}

const asItIs = (text: string): string => text;

export function toText(view: View, standOut = asItIs, wrap = asItIs): string {
  const sentence = (line: string): string => wrap(asText(line));
  const below = [
    ...view.findings.map(sentence).map(standOut),
    ...[...view.details, ...view.footnotes].map(sentence),
  ];
  const heading = view.title ? [oneLine(view.title), ''] : [];
  return `${[...heading, ...(view.lines.length > 0 ? [textTable(view), ''] : []), ...below].join('\n').trimEnd()}\n`;
}
