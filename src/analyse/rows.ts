// Turns a measurement into rows of plain data.
import type { Subject } from '../check/functions.ts';
import type { Settings } from '../check/options.ts';
import type { Lane } from '../measure/lane.ts';
import type { Measurement } from '../measure/schedule.ts';
import { leastBy } from '../stats/basics.ts';
import { type Batch, thinned, total } from '../stats/batches.ts';
import { driftOf } from '../stats/drift.ts';
import { type Gross, grossCosts } from '../stats/gross.ts';
import { marginOf, type Net, netCost } from '../stats/net.ts';
import { type Rank, rank } from '../stats/ranking.ts';
import type { FailedRow, Note, Row } from '../types.ts';
import { describeError } from '../values/error.ts';
import { sourceOf } from '../values/kind.ts';
import { BIND_HINT } from './messages.ts';
import { timingNotes, usageNotes } from './notes.ts';

const NS_PER_MS = 1e6;
const MAX_SAMPLES = 200;

/** Yields now and then, so that an async run with many functions keeps the page alive. */
export function* analyse(
  subjects: Subject[],
  measurement: Measurement,
  settings: Settings,
  subtract: boolean,
): Generator<undefined, Row[]> {
  const { lanes, blanks, clock } = measurement;
  const timed = lanes.filter(({ failure }) => !failure);
  const nets = yield* netCosts(timed, measurement, subtract);
  const ranks = rank(nets);
  const usage = usageNotes(subjects, measurement, settings);
  const drifts: number[] = [];
  for (const batches of [...timed.map((lane) => lane.batches), ...blanks.values()]) {
    drifts.push(driftOf(batches, clock.stepMs));
    yield;
  }
  // Whatever drift the steadiest lane shows too is the machine's.
  const machineDrift = leastBy(drifts, (drift) => Math.abs(Math.log(drift))) ?? 1;
  return lanes.map((lane, i): Row => {
    const { name } = subjects[i] as Subject;
    const notes = usage[i] as Note[];
    const common = {
      calls: total(lane.batches, 'calls'),
      elapsedMs: lane.spentMs,
      samples: thinned(lane.batches, MAX_SAMPLES).map((ms) => ms * NS_PER_MS),
      preview: lane.results.preview,
    };
    if (lane.failure) return { ...failedRow(name, errorOf(lane)), ...common, notes };
    const place = timed.indexOf(lane);
    const net = nets[place] as Net;
    const ownDrift = (drifts[place] as number) / machineDrift;
    return {
      name,
      nsPerCall: net.callMs * NS_PER_MS,
      opsPerSec: 1e3 / net.callMs,
      overheadNs: net.overheadMs * NS_PER_MS,
      margin: marginOf(net),
      ...(ranks[place] as Rank),
      ...common,
      notes: [...notes, ...timingNotes(lane, net, ownDrift, clock.stepMs, settings)],
    };
  });
}

export function failedRow(name: string, error: FailedRow['error']): FailedRow {
  return {
    name,
    nsPerCall: null,
    opsPerSec: null,
    overheadNs: null,
    margin: null,
    relative: null,
    relativeMargin: null,
    verdict: 'failed',
    calls: 0,
    elapsedMs: 0,
    samples: [],
    preview: '',
    notes: [],
    error,
  };
}

function* netCosts(
  timed: Lane[],
  { blanks, clock }: Measurement,
  subtract: boolean,
): Generator<undefined, Net[]> {
  const readMs = subtract ? clock.readMs : 0;
  const lessReads = (batches: Batch[]): Batch[] =>
    batches.map((batch) => ({ ...batch, ms: Math.max(0, batch.ms - batch.reads * readMs) }));
  const paths = [...blanks.keys()];
  const gross = yield* grossCosts(
    timed.map(({ batches }) => lessReads(batches)),
    [...blanks.values()].map(lessReads),
    clock.stepMs,
  );
  return timed.map(({ batches, path }, i) =>
    netCost(
      gross.lanes[i] as Gross,
      subtract ? gross.blanks[paths.indexOf(path)] : undefined,
      (readMs * total(batches, 'reads')) / total(batches, 'calls'),
    ),
  );
}

function errorOf({ failure, original }: Lane): FailedRow['error'] {
  const error = describeError(failure?.error);
  const lostThis =
    error.name === 'TypeError' &&
    (/illegal invocation|incompatible|receiver|"this"|\bthis\b|does not implement|null or undefined/i.test(
      error.message,
    ) ||
      (/\bthis\b/.test(sourceOf(original)) && /undefined|private/.test(error.message)));
  return lostThis ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${BIND_HINT}` } : error;
}
