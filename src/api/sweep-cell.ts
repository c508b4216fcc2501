// One combination of a sweep: its arguments, and its rows.
import { readsPropertyOf } from '../common/source/calling.ts';
import { outlineOf } from '../common/source/outline.ts';
import { sameResult } from '../common/values/equal.ts';
import { describeError } from '../common/values/error.ts';
import { orElse } from '../common/values/kind.ts';
import { preview, previewArguments } from '../common/values/preview.ts';
import { notes } from '../engine/analyse/messages.ts';
import { failedSample, type Sample } from '../engine/analyse/rows.ts';
import { checkArgs } from '../engine/check/args.ts';
import type { GridPoint } from '../engine/check/grid.ts';
import type { ComparisonSpec } from '../engine/measure/measure.ts';
import type { Steps } from '../engine/session/driver.ts';
import { callHook } from '../engine/session/outcome.ts';
import type { Session } from '../engine/session/session.ts';
import { timeComparison } from '../engine/time-comparison.ts';
import { quoted } from '../report/quoting.ts';
import type { Note, SweepRow } from '../types/api.ts';

const MAX_PARAM_JSON = 200;
const MAX_ARGUMENTS_TEXT = 40;

export type MakeArgs = (params: GridPoint) => unknown;

export interface CellSample extends Sample<SweepRow> {
  /** The cell's arguments as they are shown, if it got any made. */
  given?: string;
}

export const argumentsText = (list: unknown[]): string => quoted(previewArguments(list, MAX_ARGUMENTS_TEXT));

export function* timeCombination(
  session: Session,
  spec: Omit<ComparisonSpec, 'args'>,
  params: GridPoint,
  makeArgs: MakeArgs,
  time: typeof timeComparison = timeComparison,
): Steps<CellSample[]> {
  const { settings } = session;
  const text = outlineOf(makeArgs);
  const [name = ''] = text.parameters;
  // The whole object is taken for one parameter if it is converted to a number or text, or stands in that one's place.
  const standsIn = Object.hasOwn(params, name) && text.has(name) && !readsPropertyOf(text, name);
  let converted = false;
  const convert = (): string => {
    converted = true;
    return String({});
  };
  const watched = Object.defineProperty({ ...params }, Symbol.toPrimitive, { value: convert });
  const slipNotes = (): Note[] =>
    standsIn || converted ? [notes.wholeParams(standsIn ? name : (Object.keys(params)[0] as string))] : [];
  const subjects = spec.subjects.map((subject) => ({
    ...subject,
    notes: (): Note[] => [...(subject.notes?.() ?? []), ...slipNotes()],
  }));
  let given: string | undefined;
  let samples: Sample[];
  try {
    const made = yield* callHook('sweep: makeArgs', () => makeArgs(watched), settings.timeout);
    const args = checkArgs('sweep', made, settings);
    given = args.length > 0 ? argumentsText(args) : undefined;
    samples = yield* time(session, { ...spec, subjects, args });
  } catch (error) {
    if (settings.signal?.aborted) throw error;
    const weighed = settings.memory ? { bytesPerCall: null } : {};
    samples = spec.subjects.map(({ name }) =>
      failedSample(name, describeError(error), { ...weighed, notes: slipNotes() }),
    );
  }
  return samples.map((sample) => {
    const { row } = sample;
    const blankNs = row.overheadNs;
    const own = { params: plainParams(params), ...(blankNs && { blankNs }) };
    return { ...sample, given, row: { ...row, ...own } };
  });
}

/** Rows are plain data, so a value that is large or wouldn't survive JSON is described instead. */
export function plainParams(params: GridPoint): GridPoint {
  const plain = (value: unknown): unknown => {
    const json = orElse(() => JSON.stringify(value), undefined);
    if (json === undefined || (json.length > MAX_PARAM_JSON && typeof value !== 'string'))
      return preview(value);
    const copy: unknown = JSON.parse(json);
    return sameResult(copy, value) ? copy : preview(value);
  };
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, plain(value)]));
}
