// The path that every timing call takes: check, measure, analyse, report.
import { weighingMs } from '../common/host/heap.ts';
import { withoutHeads } from '../common/text/labels.ts';
import { waitText } from '../common/text/numbers.ts';
import { counted, oneLine } from '../common/text/wording.ts';
import { isArray, tagOf } from '../common/values/kind.ts';
import { canVary } from '../engine/arguments/vary/look-alikes.ts';
import { checkArgs } from '../engine/check/args.ts';
import { checkOptions, type Settings } from '../engine/check/options.ts';
import type { Subject } from '../engine/measure/loop/timing.ts';
import type { Steps } from '../engine/session/driver.ts';
import { Session } from '../engine/session/session.ts';
import { timeComparison } from '../engine/time-comparison.ts';
import { comparisonView } from '../report/comparison.ts';
import { printView, say } from '../report/print.ts';
import { isTimed } from '../report/view.ts';
import type { Row } from '../types/api.ts';
import type { LiveCalls } from '../types/live.ts';
import { rowsOf } from './job.ts';
import { briefInRepl } from './repl.ts';
import { retyped } from './retyped.ts';
import { argumentsText } from './sweep-cell.ts';

const VARY_HINT = 'Every call got the same input, which caches can learn. To vary it, pass {vary: true}.';
/** One pass over more than these may well take longer than the time announced. */
const FEW_INPUTS = 100;

interface Mode {
  alwaysAsync?: boolean;
  keepOverhead?: boolean;
  live?: LiveCalls;
}

/** Knowing this up front lets a run queue behind others before it calls anything. */
export function knownAsync(subjects: Subject[], settings: Settings): boolean {
  const { callback, setup, teardown, reset, inputs } = settings;
  const all = [...subjects.map(({ fn }) => fn), setup, teardown, reset, inputs];
  return !!callback || all.some((fn) => tagOf(fn) === 'AsyncFunction');
}

function givenText(list: unknown[], { inputs, vary }: Settings): string {
  if (isArray(inputs))
    return ` on ${counted(inputs.length, 'input')}${inputs.length > FEW_INPUTS ? ', each at least once' : ''}`;
  return list.length > 0 && !inputs ? ` on ${vary ? 'look-alikes of ' : ''}${argumentsText(list)}` : '';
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
  subjects: Subject[],
  args: unknown,
  options: unknown,
  mode: Mode = {},
): Row[] | Promise<Row[]> {
  const settings = checkOptions(caller, options);
  const list = checkArgs(caller, args, settings);
  if (settings.vary && list.length === 0)
    throw new TypeError(
      `${caller}: the option "vary" has no arguments to vary. Pass the data second: timeFunction(fns, [data], {vary: true}).`,
    );
  const session = new Session(caller, settings);
  function* steps(): Steps<Row[]> {
    const retype = (): string | undefined =>
      mode.live ? undefined : retyped(subjects, list, options as object);
    announce(settings, counted(subjects.length, 'function') + givenText(list, settings), subjects.length);
    const spec = { subjects, args: list, live: mode.live, onProgress: settings.onProgress };
    const samples = yield* timeComparison(session, spec, { ...mode, retype });
    const rows = rowsOf(samples, session);
    settings.onProgress?.(1);
    if (settings.quiet) return rows;
    const labels = withoutHeads(rows.map(({ name }) => name));
    const ownInputs = samples.some(({ ownInput }) => ownInput);
    const view = comparisonView(rows, { labels, ownInputs, firstInput: isArray(settings.inputs) });
    if (settings.vary === undefined && list.some(canVary) && rows.some(isTimed)) view.details.push(VARY_HINT);
    // What a blank function returns, and on what, is beside the point.
    printView(mode.keepOverhead ? { ...view, details: [] } : view);
    return briefInRepl(rows);
  }
  return session.run(steps(), !!mode.alwaysAsync || knownAsync(subjects, settings));
}
