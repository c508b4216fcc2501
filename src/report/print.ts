import { shorten } from '../values/preview.ts';
import { textTable, widthOf } from './text-table.ts';
import { type Cell, oneLine, type View } from './view.ts';

const TERMINAL_COLUMNS = 100;
/** Node draws a border and two spaces for each column. */
const COLUMN_FRAME = 3;
const MIN_LABEL = 16;
const MAX_HEADER = 24;
/** Chrome shows no more than this. */
const MAX_TABLE_COLUMNS = 20;
const MAX_TABLE_LINES = 1_000;

export function write(text: string): void {
  if (typeof console === 'object') console.log(text);
  // A bare engine has `print`. A page has one too, for paper.
  else if (typeof document === 'undefined') (globalThis as { print?: (text: string) => void }).print?.(text);
}

export function say(lines: string[]): void {
  if (lines.length > 0) write(lines.map(oneLine).join('\n'));
}

export function printTable(view: View): void {
  const { headers, lines } = view;
  const fits = headers.length <= MAX_TABLE_COLUMNS && lines.length <= MAX_TABLE_LINES;
  if (!fits || typeof globalThis.console?.table !== 'function') {
    write(textTable(view));
    return;
  }
  // Chrome sorts a column as numbers only if no cell is text, so units go in the headers.
  const columns = asKeys(headers.slice(1).map((header) => cutTo(oneLine(header), MAX_HEADER)));
  const used = columns.reduce(
    (width, header, i) =>
      width + COLUMN_FRAME + Math.max(widthOf(header), ...lines.map(({ cells }) => printedWidth(cells[i]))),
    COLUMN_FRAME + 1,
  );
  const room = Math.max(MIN_LABEL, TERMINAL_COLUMNS - used);
  const labels = asKeys(lines.map(({ label, marks }) => cutTo(oneLine(label), room - marks.length) + marks));
  const recordOf = (cells: Cell[]): object =>
    Object.fromEntries(cells.flatMap((cell, i) => (cell === undefined ? [] : [[columns[i], cell]])));
  console.table(Object.fromEntries(lines.map(({ cells }, i) => [labels[i], recordOf(cells)])), columns);
}

function printedWidth(cell: Cell): number {
  return typeof cell === 'string' ? widthOf(cell) + 2 : String(cell ?? '').length;
}

/** Cuts the middle out, since look-alike names tend to differ at their ends. */
function cutTo(text: string, room: number): string {
  const characters = [...text];
  let fitted = text;
  for (let kept = Math.min(characters.length, room); widthOf(fitted) > room && kept > 4; kept--) {
    const tail = Math.floor(kept / 3);
    fitted = `${characters.slice(0, kept - tail - 1).join('')}…${characters.slice(-tail).join('')}`;
  }
  return fitted;
}

/** Keys must differ, and one that looks like an index would jump to the top. */
function asKeys(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label, i) => {
    let key = /^\d+$/.test(label) ? `${label} ` : label;
    if (taken.has(key)) key = `${shorten(key, key.length - `#${i + 1}`.length)}#${i + 1}`;
    while (taken.has(key)) key += ' ';
    taken.add(key);
    return key;
  });
}
