// The path that every timing call takes: check, measure, analyse, report.
import { analyse, type Sample } from '../analyse/rows.ts';
import { checkArgs } from '../check/args.ts';
import { checkFunctions, type Subject } from '../check/functions.ts';
import { checkOptions, type Settings } from '../check/options.ts';
import { counted } from '../check/wording.ts';
import type { Steps } from '../measure/driver.ts';
import { weighingMs } from '../measure/host/heap.ts';
import { Schedule } from '../measure/schedule/schedule.ts';
import { Session } from '../measure/session.ts';
import { comparisonView } from '../report/comparison.ts';
import { waitText } from '../report/numbers.ts';
import { printView, say } from '../report/print.ts';
import { oneLine, quoted } from '../report/quoting.ts';
import type { Row } from '../types.ts';
import { tagOf } from '../values/kind.ts';
import { withoutHeads } from '../values/labels.ts';
import { preview, shorten } from '../values/preview.ts';
import { rowsOf } from './clock-steps.ts';
import { briefInRepl } from './repl.ts';
import { retyped } from './retyped.ts';

const MAX_ARGUMENTS_TEXT = 40;

export interface Mode {
  alwaysAsync?: boolean;
  keepOverhead?: boolean;
  warmUpMs?: number;
  retype?: () => string | undefined;
}

export function* measureSamples(
  session: Session,
  subjects: Subject[],
  args: unknown[],
  onProgress?: (share: number) => void,
  mode: Mode = {},
): Steps<Sample[]> {
  const recording = yield* new Schedule(session, subjects, args, onProgress, mode.warmUpMs).run();
  if (recording.tracks.some(({ debuggerMs }) => debuggerMs)) recording.retyped = mode.retype?.();
  return yield* analyse(recording, !mode.keepOverhead);
}

/** Knowing this up front lets a run queue behind others before it calls anything. */
export function knownAsync(subjects: Subject[], { callback, setup, teardown, inputs }: Settings): boolean {
  const all = [...subjects.map(({ fn }) => fn), setup, teardown, inputs];
  return !!callback || all.some((fn) => tagOf(fn) === 'AsyncFunction');
}

export function argumentsText(list: unknown[]): string {
  const shown = list.slice(0, MAX_ARGUMENTS_TEXT).map((item) => preview(item, MAX_ARGUMENTS_TEXT));
  return `(${quoted(shorten(shown.join(', '), MAX_ARGUMENTS_TEXT))})`;
}

export function announce(settings: Settings, what: string, cells: number, warmUpMs = 0): void {
  const { title, quiet, calls, duration, memory } = settings;
  const memoryMs = memory ? weighingMs() * cells : 0;
  const shares = [
    warmUpMs && `${waitText(warmUpMs)} of it to warm up`,
    memoryMs && `${waitText(memoryMs)} ${calls ? 'more' : 'of it'} for memory`,
  ];
  const length = calls
    ? `${counted(calls, 'call')} each`
    : `about ${waitText(duration * cells + warmUpMs + memoryMs)}`;
  if (!quiet)
    say([
      ...(title ? [oneLine(title)] : []),
      `Timing ${[what, length, ...shares].filter(Boolean).join(', ')}…`,
    ]);
}

export function compare(
  caller: string,
  fns: unknown,
  args: unknown,
  options: unknown,
  mode: Mode = {},
): Row[] | Promise<Row[]> {
  const subjects = checkFunctions(caller, fns);
  const settings = checkOptions(caller, options);
  const list = checkArgs(caller, args, settings);
  const session = new Session(caller, settings);
  function* steps(): Steps<Row[]> {
    const given = list.length > 0 && !settings.inputs ? ` on ${argumentsText(list)}` : '';
    const retype = (): string | undefined => retyped(subjects, list, options as object);
    announce(settings, counted(subjects.length, 'function') + given, subjects.length);
    const samples = yield* measureSamples(session, subjects, list, settings.onProgress, { ...mode, retype });
    const rows = rowsOf(samples, session.clock.stepMs);
    settings.onProgress?.(1);
    if (settings.quiet) return rows;
    const labels = withoutHeads(rows.map(({ name }) => name));
    printView(comparisonView(rows, { labels, ownInputs: samples.some(({ ownInput }) => ownInput) }));
    return briefInRepl(rows);
  }
  return session.run(steps(), !!mode.alwaysAsync || knownAsync(subjects, settings));
}
