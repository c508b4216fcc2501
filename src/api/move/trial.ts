// Finds out whether a job can move to a worker. It is packed and unpacked within the page, and the copy is timed briefly
// beside the original. Both are under the same debugger, so a copy that names the wrong variable, or whose data the
// engine stores in another way, shows in its result or in its cost.
import { groupBy, leastBy, meanOf } from '../../common/math.ts';
import { orElse } from '../../common/values/kind.ts';
import { NS_PER_MS, type Sample } from '../../engine/analyse/rows.ts';
import type { Settings } from '../../engine/check/options.ts';
import type { Steps } from '../../engine/session/driver.ts';
import { attempt } from '../../engine/session/outcome.ts';
import type { Session } from '../../engine/session/session.ts';
import { type TimingJob, timeJob } from '../job.ts';
import { pack } from './pack.ts';
import type { Parcel } from './parcel.ts';
import { unpack } from './unpack.ts';

/** Of each function's duration, for the original and its copies together. */
const [TRIAL_SHARE, MAX_TRIAL_MS] = [0.2, 200];
/** So short a run can part the same code by this factor, through how far the engine has compiled each. */
const MAX_COST_FACTOR = 1.3;
/** A wider margin would let any copy pass. */
const MAX_MARGIN = 0.5;
/** Where making the inputs takes most of the time, the calls span few ticks, and so many of those may be rounding. */
const ROUNDING_TICKS = 4;
/** A copy starts cold, so one that costs too much or too little is tried again. */
const MAX_TRIALS = 3;

/** The browser logs each refusal by a page's policy, so that is asked only once. */
let mayEvaluate: boolean | undefined;

/** All that a worker needs. */
export interface Shipment {
  parcel: Parcel;
  interning: boolean;
  names: string[];
  keepOverhead?: boolean;
  /** Those that are primitives. Hooks and inputs are in the parcel. */
  settings: Settings;
}

export interface PassedTrial {
  shipment: Shipment;
  /** The original's. */
  samples: Sample[];
}

type Cargo = [
  fns: TimingJob['subjects'][number]['fn'][],
  args: unknown[],
  grid: TimingJob['grid'],
  hooks: Pick<Settings, 'setup' | 'teardown' | 'reset' | 'inputs'>,
];

function shipmentOf({ subjects, args, grid, keepOverhead }: TimingJob, given: Settings): Shipment {
  const { setup, teardown, reset, inputs } = given;
  const settings = Object.fromEntries(
    Object.entries(given).filter(([, value]) => Object(value) !== value),
  ) as Settings;
  const cargo: Cargo = [subjects.map(({ fn }) => fn), args, grid, { setup, teardown, reset, inputs }];
  return {
    parcel: pack(cargo),
    interning: false,
    names: subjects.map(({ name }) => name),
    keepOverhead,
    settings,
  };
}

export function opened({
  parcel,
  interning,
  names,
  keepOverhead,
  settings,
}: Shipment): [TimingJob, Settings] {
  const [fns, args, grid, hooks] = unpack(parcel, interning) as Cargo;
  const subjects = fns.map((fn, i) => ({ name: names[i] as string, fn }));
  return [
    { subjects, args, grid, keepOverhead },
    { ...settings, ...hooks },
  ];
}

/** Whether each function failed in the same way, or returned the same. Results that vary show nothing. */
export function sameOutcomes(originals: Sample[], copies: Sample[], { erratic }: Parcel): boolean {
  return originals.every(({ row, track }, i) => {
    const copy = copies[i] as Sample;
    if (row.error || copy.row.error) return row.error?.message === copy.row.error?.message;
    return (
      erratic || track?.findings.varies || copy.track?.findings.varies || track?.digest === copy.track?.digest
    );
  });
}

/** The largest factor between a function's cost and its copy's, beyond their margins. A sweep's cells count together. */
function costFactor(originals: Sample[], copies: Sample[], stepMs: number): number {
  const grossNs = ({ row }: Sample): number => (row.nsPerCall ?? 1) + (row.overheadNs ?? 0);
  const marginOf = (one: Sample): number => ((one.row.margin ?? 0) * (one.row.nsPerCall ?? 0)) / grossNs(one);
  const cells = originals.map((original, i) => {
    const copy = copies[i] as Sample;
    const timedMs = Math.min(...[original, copy].map((one) => (one.row.calls * grossNs(one)) / NS_PER_MS));
    const rounding = (ROUNDING_TICKS * stepMs) / Math.max(stepMs, timedMs);
    const margin = rounding + Math.min(MAX_MARGIN, Math.hypot(marginOf(original), marginOf(copy)));
    return { name: original.row.name, margin, log: Math.log(grossNs(copy) / grossNs(original)) };
  });
  const factors = [...groupBy(cells, ({ name }) => name).values()].map(
    (own) =>
      Math.exp(Math.abs(meanOf(own.map(({ log }) => log)))) / (1 + meanOf(own.map(({ margin }) => margin))),
  );
  return Math.max(...factors);
}

/** Has the runs take turns, a batch each, so that the machine's speed is the same for all. */
function* sideBySide<T>(runs: Steps<T>[]): Steps<T[]> {
  const results: T[] = [];
  const open = new Set(runs);
  try {
    while (open.size > 0) {
      for (const run of open) {
        let step = run.next();
        while (!step.done && step.value) step = run.next(yield step.value);
        if (step.done && open.delete(run)) results[runs.indexOf(run)] = step.value;
      }
      yield;
    }
  } catch (error) {
    // After an abort, the first run's teardown must still happen. The others' are copies.
    const first = runs[0] as Steps<T>;
    for (let step = first.throw(error); !step.done; ) step = first.next(yield step.value);
    throw error;
  }
  return results;
}

/** Gives nothing if the job must stay in the page. */
export function* tryMoving(session: Session, job: TimingJob): Steps<PassedTrial | undefined> {
  const { settings } = session;
  mayEvaluate ??= attempt(() => new Function()).ok;
  if (!mayEvaluate) return undefined;
  // This fails for what can't travel.
  const candidates = orElse(() => {
    const shipment = shipmentOf(job, settings);
    // Nothing shows whether a string is a literal, so both kinds are tried.
    return (shipment.parcel.hasText ? [false, true] : [false]).map((interning) => ({
      shipment: { ...shipment, interning },
      copy: opened(structuredClone({ ...shipment, interning })),
    }));
  }, undefined);
  if (!candidates) return undefined;
  // Each run's clock goes on during the others' turns, so they share this duration.
  const duration = Math.min(TRIAL_SHARE * settings.duration, MAX_TRIAL_MS);
  function* briefly([one, own]: [TimingJob, Settings]): Steps<Sample[] | undefined> {
    try {
      return yield* timeJob(session.twin({ ...own, duration }), { ...one, moreToCome: true });
    } catch (error) {
      if (one === job || settings.signal?.aborted) throw error;
      return undefined;
    }
  }
  let first: Sample[] | undefined;
  let alike = candidates;
  for (let trial = 0; trial < MAX_TRIALS && alike.length > 0; trial++) {
    const [samples = [], ...copies] = yield* sideBySide([
      briefly([job, settings]),
      ...alike.map(({ copy }) => briefly(copy)),
    ]);
    for (const name of alike[0]?.shipment.parcel.undeclared ?? []) Reflect.deleteProperty(globalThis, name);
    if (samples.every(({ row }) => row.error)) return undefined;
    const scored = alike.flatMap((candidate, i) => {
      const own = copies[i];
      // By a later trial the two have made different numbers of calls, so their state may differ.
      const agrees = own && (first || sameOutcomes(samples, own, candidate.shipment.parcel));
      return agrees ? { ...candidate, factor: costFactor(samples, own, session.clock.stepMs) } : [];
    });
    first ??= samples;
    const best = leastBy(scored, ({ factor }) => factor);
    if (best && best.factor <= MAX_COST_FACTOR) return { shipment: best.shipment, samples: first };
    alike = scored;
  }
  return undefined;
}
