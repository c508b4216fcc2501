// The view of several watched functions, slowest first.
import { sum } from '../common/math.ts';
import { measured, timeText } from '../common/text/numbers.ts';
import { counted } from '../common/text/wording.ts';
import type { RankedReport } from '../types/api.ts';
import { named } from './quoting.ts';
import type { View } from './view.ts';

const MAX_LINES = 12;
const LEAST_MARGIN = 0.02;

/** A narrow console shows only a label's start, so a module's function comes before its file. */
const labelOf = (name: string): string => name.replace(/^(?:.*\/)?([^/]+\.\w+)#([^#]+)$/, '$2 ($1)');

export function rankingView(reports: readonly RankedReport[]): View {
  const called = reports.filter(({ calls, selfMs }) => calls > 0 || selfMs > 0);
  const totalMs = sum(called.map(({ selfMs }) => selfMs));
  const share = ({ selfMs }: RankedReport): number => Math.round((100 * selfMs) / totalMs) || 0;
  const ms = (time: number): number => Number(measured(time, LEAST_MARGIN).toFixed(totalMs < 10 ? 3 : 1));
  const [top] = called;
  const finding = !top
    ? `None of the ${counted(reports.length, 'watched function')} was called.`
    : totalMs > 0
      ? `${named(top.name)} takes the most: ${timeText(top.selfMs * 1e6, 0.09)} in ${counted(top.calls, 'call')}, ${share(top)}% of the time seen.`
      : 'The calls were too quick for the clock to see.';
  return {
    headers: ['name', 'self ms', '%', 'calls', 'total ms'],
    lines: called.slice(0, MAX_LINES).map((report) => ({
      label: labelOf(report.name),
      marks: '',
      cells: [
        ms(report.selfMs),
        share(report),
        report.calls,
        ms(Math.max(report.selfMs, report.totalMs ?? 0)),
      ],
    })),
    findings: [finding],
    details:
      called.length > MAX_LINES ? [`${counted(called.length - MAX_LINES, 'cheaper function')} ran too.`] : [],
    footnotes: [],
  };
}
