// The view of several watched functions, slowest first, with the share of the busy time that they account for.
import { sum } from '../common/math.ts';
import { measured, roughTime } from '../common/text/numbers.ts';
import { counted } from '../common/text/wording.ts';
import type { RankedReport } from '../types/api.ts';
import { named } from './quoting.ts';
import type { Cell, View } from './view.ts';

const MAX_LINES = 12;
const LEAST_MARGIN = 0.02;
/** Even a rewrite that cost nothing would save too little of a function with a smaller share. */
export const NOTABLE_SHARE = 0.25;

/** A narrow console shows only a label's start, so a module's function comes before its file. */
const labelOf = (name: string): string => name.replace(/^(?:.*\/)?([^/#]+\.\w+)#(.+)$/, '$2 ($1)');
const percentOf = (share: number): number => Math.round(100 * share);

/** The share of the busy time that no watched function accounts for, if it is known. Older stored reports lack it. */
export function unseenShare(reports: readonly RankedReport[]): number | undefined {
  const shares = reports.map(({ busyShare }) => busyShare);
  return shares.every(Number.isFinite) ? Math.max(0, 1 - sum(shares as number[])) : undefined;
}

/** The slowest function is the culprit only if the unseen time is too short to hide a slower one. */
export function culpritOf(reports: readonly RankedReport[]): RankedReport | undefined {
  const share = reports[0]?.busyShare ?? 0;
  return share >= NOTABLE_SHARE && share > (unseenShare(reports) ?? 1) ? reports[0] : undefined;
}

function findingOf(reports: readonly RankedReport[], top?: RankedReport): string {
  if (!top) return `None of the ${counted(reports.length, 'watched function')} was called.`;
  if (top.selfMs === 0) return 'The calls were too quick for the clock to see.';
  const unseen = unseenShare(reports);
  const own = `${roughTime(top.selfMs)} in ${counted(top.calls, 'call')}`;
  if (unseen === undefined)
    return `Of the watched functions, ${named(top.name)} takes the most: ${own}. How long other code took is not known.`;
  const share = top.busyShare as number;
  if (culpritOf(reports))
    return `${named(top.name)} takes the most: ${own}, ${percentOf(share)}% of the busy time.`;
  return unseen >= NOTABLE_SHARE
    ? `No culprit: ${percentOf(unseen)}% of the busy time was outside the watched functions.`
    : `No culprit: the busy time is spread over many functions, and none takes more than ${percentOf(share)}%.`;
}

export function rankingView(reports: readonly RankedReport[]): View {
  const called = reports.filter(({ calls, selfMs }) => calls > 0 || selfMs > 0);
  const seenMs = sum(called.map(({ selfMs }) => selfMs));
  const unseen = seenMs > 0 ? unseenShare(reports) : undefined;
  const ms = (time: number): number => Number(measured(time, LEAST_MARGIN).toFixed(seenMs < 10 ? 3 : 1));
  const shareCells = (share: number | null): Cell[] => (unseen === undefined ? [] : [percentOf(share ?? 0)]);
  const lines = called.slice(0, MAX_LINES).map(({ name, selfMs, busyShare, calls, totalMs }) => ({
    label: labelOf(name),
    marks: '',
    cells: [ms(selfMs), ...shareCells(busyShare), calls, ms(Math.max(selfMs, totalMs ?? 0))],
  }));
  if (unseen !== undefined)
    lines.push({
      label: '(not watched)',
      marks: '',
      cells: [ms((seenMs * unseen) / (1 - unseen)), ...shareCells(unseen)],
    });
  return {
    headers: ['name', 'self ms', ...(unseen === undefined ? [] : ['% of busy']), 'calls', 'total ms'],
    lines,
    findings: [findingOf(reports, called[0])],
    details:
      called.length > MAX_LINES ? [`${counted(called.length - MAX_LINES, 'quicker function')} ran too.`] : [],
    footnotes: [],
  };
}
