// The view of a watched function's calls.
import { measured, roughTime, unitForAll } from '../common/text/numbers.ts';
import { counted, withCommas } from '../common/text/wording.ts';
import type { WatchReport } from '../types/api.ts';
import { named, quoted } from './quoting.ts';
import type { View } from './view.ts';

const NS_PER_MS = 1e6;
const LEAST_MARGIN = 0.02;
export const BYPASSED = 'Code that took the function before the watch began still calls it directly.';
export const RELOADED =
  'Its module was reloaded during the watch, so the figures may mix two versions of it.';

export const mutedLine = (count: number): string | false =>
  count > 0 &&
  `${counted(count, 'promise')} that it returned ${count > 1 ? 'were' : 'was'} rejected. A watch can't tell whether the app handled that, so no unhandled rejection was raised.`;

export function unshadowedLines(count = 0, obstacle?: string): string[] {
  const why = obstacle ? `held ${obstacle}, which can't` : 'could not';
  return count > 0
    ? [
        `${counted(count, 'call')} ran only the original, as the arguments or this ${why} be protected from a rival.`,
      ]
    : [];
}

/** What was seen besides the figures. */
export interface Watched {
  stepMs: number;
  slowest?: string;
  innerCalls: number;
  pending: number;
  overlapped: boolean;
  lazy: boolean;
  mutedRejections?: number;
  /** Whether code that took the function earlier is missed, and whether the function's code was replaced meanwhile. */
  bypassable?: boolean;
  reloaded?: boolean;
  /** The calls in the sample. */
  kept: { partial: boolean }[];
}

export function partialLine(kept: Watched['kept']): string | false {
  const { length } = kept.filter(({ partial }) => partial);
  return (
    length > 0 &&
    `${counted(length, 'call')} had arguments too large to copy. If the app changes them, compare() gets the changed values.`
  );
}

/** A stored report has only its figures. */
const UNKNOWN: Watched = { stepMs: 0, innerCalls: 0, pending: 0, overlapped: false, lazy: false, kept: [] };

export function watchView(report: WatchReport, seen = UNKNOWN): View {
  const { name, calls, errors, totalMs, meanMs, medianMs, p95Ms, maxMs } = report;
  const { stepMs, slowest, innerCalls, pending, kept } = seen;
  const figures = Object.entries({ mean: meanMs, median: medianMs, p95: p95Ms, max: maxMs });
  const known = figures.flatMap(([label, ms]) => (ms === null ? [] : { label, ms }));
  const unit = unitForAll(known.map(({ ms }) => ms * NS_PER_MS));
  const cells = known.map(({ label, ms }) =>
    measured(
      (ms * NS_PER_MS) / unit.ns,
      Math.max(LEAST_MARGIN, label === 'mean' ? stepMs / ms / Math.sqrt(calls) : stepMs / ms),
    ),
  );
  const failures = errors > 0 ? `, of which ${errors} failed` : '';
  const finding =
    totalMs === null
      ? `${named(name)} got ${counted(calls, 'call')}${failures}.`
      : `${named(name)} took ${roughTime(totalMs)} in ${counted(calls, 'call')}${failures}.`;
  const lines = [
    maxMs !== null && slowest && `The slowest call got ${quoted(slowest)}.`,
    calls + pending === 0 && seen.bypassable && BYPASSED,
    seen.reloaded && RELOADED,
    calls > 0 &&
      stepMs > 0 &&
      known.length < figures.length &&
      `The clock moves in steps of ${roughTime(stepMs)}, too coarse for ${known.length > 0 ? 'the other figures' : 'these calls'}. compare() can time them.`,
    innerCalls > 0 &&
      `Nested calls count as part of the outer ones. The watch added some tens of ns to ${withCommas(innerCalls)} of them.`,
    seen.overlapped && 'Calls overlapped, so the total counts the time that they shared more than once.',
    pending > 0 && `${counted(pending, 'call')} had not settled, and ${pending > 1 ? 'are' : 'is'} left out.`,
    ...unshadowedLines(report.unshadowed),
    mutedLine(seen.mutedRejections ?? 0),
    seen.lazy && 'It returns an iterator or a thenable, whose later work is not counted.',
    partialLine(kept),
    kept.length > 0 &&
      `To time a rewrite on ${counted(kept.length, 'kept call')}: .compare({ mine }). On the app's next calls: .race({ mine })`,
  ];
  return {
    headers: ['name', ...known.map(({ label }) => `${label} ${unit.name}`)],
    lines: [{ label: name, marks: '', cells }],
    findings: [finding],
    details: lines.filter((line) => typeof line === 'string'),
    footnotes: [],
  };
}
