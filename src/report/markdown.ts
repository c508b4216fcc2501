import { aligned, gridOf } from './text-table.ts';
import { oneLine, type View } from './view.ts';

/** Also disarms what a forge would turn into a mention, an issue link, an emoji, maths or a web link. */
function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<>|~&#@$]|:(?=\S)|(?<=www)\./g, '\\$&')
    .replace(/^\s*(\d*)([-+=]|(?<=\d)[.)](?!\d))/, '$1\\$2')
    .trim();
}

export function toMarkdown(view: View, returned: string[]): string {
  const [header = [], ...body] = aligned(gridOf(view).map((line) => line.map(escapeMarkdown)));
  const rule = header.map(
    ({ length }, column) => '-'.repeat(Math.max(2, length - 1)) + (column === 0 ? '-' : ':'),
  );
  const table = [header, rule, ...body].map((line) => `| ${line.join(' | ')} |`).join('\n');
  const details = [...returned, ...view.footnotes].map((line) => `- ${escapeMarkdown(line)}`).join('\n');
  return `${[table, ...view.findings.map(escapeMarkdown), details].join('\n\n').trimEnd()}\n`;
}
