// Times a watched function and its rivals on the calls that were kept.
import { outlineOf } from '../common/source/outline.ts';
import { keyText } from '../common/text/wording.ts';
import type { Callable } from '../common/values/kind.ts';
import { notes } from '../engine/analyse/messages.ts';
import { checkFunctions, distinct } from '../engine/check/functions.ts';
import { checkOptions } from '../engine/check/options.ts';
import { say } from '../report/print.ts';
import { partialLine } from '../report/watch.ts';
import type { Note, Row } from '../types/api.ts';
import { asInternalWork, internalWork } from '../watch/internal-work.ts';
import { NEW, type Recorder } from '../watch/recorder.ts';
import { isConstructor } from '../watch/sites/site.ts';
import { compare } from './compare.ts';
import { ReplayBrake, UNSEEN_EFFECTS } from './replay-brake.ts';

const CALLER = 'compare';

/** A rival that is no constructor is taken for a factory. */
function constructing(fn: Callable): Callable {
  const constructs = isConstructor(fn);
  return function (this: unknown, ...args) {
    return this === NEW && constructs
      ? Reflect.construct(fn, args)
      : fn.apply(this === NEW ? undefined : this, args);
  };
}

function callsMethod(fn: Callable, name: string): boolean {
  return outlineOf(fn).effects.some(({ action, key }) => action === 'call' && key === name);
}

export function replay(recorder: Recorder, rivals: unknown, options: unknown): Row[] | Promise<Row[]> {
  const { site, times } = recorder;
  const { name } = site;
  const { calls } = recorder.sample;
  const receivers = calls.map(({ receiver }) => receiver);
  const constructs = receivers.includes(NEW);
  const others = rivals == null ? [] : checkFunctions(CALLER, rivals, constructs);
  const settings = checkOptions(CALLER, options);
  if (settings.inputs || settings.vary)
    throw new TypeError(
      `${CALLER}: it runs on the calls that were kept, so it takes no "inputs" or "vary". For other input, use timeFunction.`,
    );
  if (calls.length === 0) {
    const why =
      times.calls > 0
        ? 'every call that was sampled threw'
        : recorder.race
          ? 'a race keeps none'
          : 'it has not been called';
    throw new Error(
      `${CALLER}: there are no calls of ${keyText(name)} to run on, as ${why}. Use the app while it is watched, and then compare.`,
    );
  }
  const all = [{ name, fn: site.original as Callable }, ...others];
  const names = distinct(all.map((subject) => subject.name));
  const { unrecorded, innerCalls } = recorder;
  const recursionNotes = (fn: Callable, isOriginal: boolean): Note[] => {
    if (innerCalls === 0) return [];
    if (isOriginal) return recorder.unrecorded > unrecorded ? [notes.throughWatch()] : [];
    return site.automatic && callsMethod(fn, name) ? [notes.callsOriginal(name)] : [];
  };
  const inputs = asInternalWork(() => calls.map((call) => call.asTheyWere()));
  // With `calls` the user has chosen how often any effects are repeated.
  const brake = settings.calls ? undefined : new ReplayBrake();
  for (const [i, { fn }] of all.entries())
    brake?.inspect(names[i] as string, fn, inputs[0] ?? [], receivers[0]);
  if (brake && !brake.note && !settings.quiet) say([UNSEEN_EFFECTS]);
  const subjects = all.map(({ fn }, i) => ({
    name: names[i] as string,
    fn: constructs ? constructing(fn) : fn,
    through: brake?.around(names[i] as string, fn),
    notes: () => (brake?.note ? [brake.note] : recursionNotes(fn, i === 0)),
  }));
  // The original may call itself through the object, and must not pay for the wrapper there.
  const prepare = (): (() => void) => {
    const resumeSite = site.suspend();
    const unhook = brake?.host.install();
    internalWork.depth++;
    return () => {
      unhook?.();
      internalWork.depth--;
      resumeSite();
    };
  };
  const resume = prepare();
  const warn = (rows: Row[]): Row[] => {
    const warning = partialLine(calls);
    if (warning && !settings.quiet && !brake?.note) say([warning]);
    return rows;
  };
  let rows: Row[] | Promise<Row[]> | undefined;
  try {
    // The watch saw only the start of a call that ends in a callback.
    const seen = settings.callback ? { results: [] } : { times, results: calls.map(({ result }) => result) };
    const live = {
      ...seen,
      receivers: receivers.some((receiver) => receiver !== undefined) ? receivers : undefined,
    };
    rows = compare(
      CALLER,
      subjects,
      undefined,
      { ...settings, inputs, title: settings.title ?? `${name}, replayed on calls from the app` },
      { live, prepare, stoppedBy: () => brake?.note },
    );
    return Array.isArray(rows) ? warn(rows) : rows.finally(resume).then(warn);
  } finally {
    if (!rows || Array.isArray(rows)) resume();
  }
}
