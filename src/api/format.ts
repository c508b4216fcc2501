import { detectEngine } from '../common/host/engine.ts';
import { whatIs } from '../common/text/wording.ts';
import { barChart } from '../report/bar-chart.ts';
import { isSweep } from '../report/combinations.ts';
import { comparisonView } from '../report/comparison.ts';
import { toCsv } from '../report/csv.ts';
import { toHtml } from '../report/html.ts';
import { sweepCharts } from '../report/line-chart.ts';
import { toMarkdown } from '../report/markdown.ts';
import { sweepView } from '../report/sweep.ts';
import { toText } from '../report/text-table.ts';
import type { View } from '../report/view.ts';
import type { FormatKind, Row, Timer } from '../types/api.ts';
import { checkRows, migrated } from './check-rows.ts';
import { version } from './version.ts';

const JSON_FORMAT_VERSION = 1;

function viewOf(given: Row[]): View {
  const rows = given.map(migrated);
  return isSweep(rows) ? sweepView(rows) : comparisonView(rows);
}

const WRITERS: Record<FormatKind, (rows: Row[]) => string> = {
  text: (rows) => toText(viewOf(rows)),
  markdown: (rows) => toMarkdown(viewOf(rows)),
  csv: (rows) => toCsv(rows),
  json(rows) {
    const clockStepMs = rows.find((row) => row.clockStepMs !== undefined)?.clockStepMs ?? null;
    const environment = { ...detectEngine(), clockStepMs, timerVersion: version };
    return `${JSON.stringify({ formatVersion: JSON_FORMAT_VERSION, environment, rows }, null, 2)}\n`;
  },
  html: (rows) => toHtml(viewOf(rows), isSweep(rows) ? sweepCharts(rows) : barChart(rows)),
};

export const format: Timer['format'] = (rows, kind = 'text') => {
  if (!Object.hasOwn(WRITERS, kind)) {
    throw new TypeError(
      `format: the kind is ${whatIs(kind)}, but must be one of ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  return WRITERS[kind](checkRows(rows));
};
