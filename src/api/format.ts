import { detectEngine } from '../common/host/engine.ts';
import { counted, whatIs } from '../common/text/wording.ts';
import { barChart } from '../report/bar-chart.ts';
import { isSweep } from '../report/combinations.ts';
import { comparisonView } from '../report/comparison.ts';
import { csvOf, toCsv } from '../report/csv.ts';
import { toHtml } from '../report/html.ts';
import { sweepCharts } from '../report/line-chart.ts';
import { toMarkdown } from '../report/markdown.ts';
import { quoted } from '../report/quoting.ts';
import { rankingView } from '../report/ranking.ts';
import { sweepView } from '../report/sweep.ts';
import { toText } from '../report/text-table.ts';
import type { View } from '../report/view.ts';
import { unshadowedLines, watchView } from '../report/watch.ts';
import type { FormatKind, RankedReport, Row, Timer, WatchReport } from '../types/api.ts';
import { checkRows, isWatchReport, WATCH_TIMES } from './check-rows.ts';
import { migrated } from './migrate-rows.ts';
import { version } from './version.ts';

const JSON_FORMAT_VERSION = 1;

/** Where there are rows, they are what is shown. */
interface Formatted {
  rows: Row[];
  watches?: WatchReport[];
}

function contextLines({ engine, inputCount }: Row): string[] {
  const parts = [
    engine && ` in ${quoted(String(engine))}`,
    inputCount && ` on ${counted(Number(inputCount), 'input')}`,
  ];
  return parts.some(Boolean) ? [`Timed${parts.filter(Boolean).join('')} with timer-js.`] : [];
}

function viewOf({ rows: given, watches = [] }: Formatted): View {
  const rows = migrated(given);
  const [first] = rows;
  if (!first) return isRanking(watches) ? rankingView(watches) : watchesView(watches);
  const view = isSweep(rows) ? sweepView(rows) : comparisonView(rows);
  return {
    ...view,
    title: first.title && String(first.title),
    details: [...view.details, ...unshadowedLines(watches[0]?.unshadowed), ...contextLines(first)],
  };
}

const isRanking = (watches: WatchReport[]): watches is RankedReport[] =>
  watches.every((watch) => Number.isFinite((watch as RankedReport).selfMs));

function watchesView([first, ...others]: WatchReport[]): View {
  if (others.length > 0)
    throw new TypeError('format: got the reports of several watches. Pass one at a time.');
  return watchView(first as WatchReport);
}

function watchesCsv(watches: WatchReport[]): string {
  const fields = [
    'name',
    'calls',
    'errors',
    ...WATCH_TIMES,
    ...(isRanking(watches) ? ['selfMs', 'busyShare'] : []),
  ];
  return csvOf([fields, ...watches.map((watch) => fields.map((field) => watch[field as keyof WatchReport]))]);
}

const WRITERS: Record<FormatKind, (given: Formatted) => string> = {
  text: (given) => toText(viewOf(given)),
  markdown: (given) => toMarkdown(viewOf(given)),
  csv: ({ rows, watches = [] }) => (rows.length > 0 ? toCsv(rows) : watchesCsv(watches)),
  json({ rows, watches }) {
    const clockStepMs = rows.find((row) => row.clockStepMs !== undefined)?.clockStepMs ?? null;
    const environment = { ...detectEngine(), clockStepMs, timerVersion: version };
    const report = { formatVersion: JSON_FORMAT_VERSION, environment, rows };
    return `${JSON.stringify({ ...report, watches: watches?.map((watch) => ({ ...watch, rows: undefined })) }, null, 2)}\n`;
  },
  html(given) {
    const rows = migrated(given.rows);
    return toHtml(viewOf(given), rows.length === 0 ? '' : isSweep(rows) ? sweepCharts(rows) : barChart(rows));
  },
};

function checked(given: unknown): Formatted {
  const watches: unknown[] = Array.isArray(given) ? given : [given];
  if (watches.length === 0 || !watches.every(isWatchReport)) return { rows: checkRows(given) };
  const rows = watches.length === 1 ? watches[0]?.rows : undefined;
  return { rows: rows?.length ? checkRows(rows) : [], watches };
}

export const format: Timer['format'] = (given, kind = 'text') => {
  if (!Object.hasOwn(WRITERS, kind)) {
    throw new TypeError(
      `format: the kind is ${whatIs(kind)}, but must be one of ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  return WRITERS[kind](checked(given));
};
