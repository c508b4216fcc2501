// Finds out whether a job can move to a worker. It is packed and unpacked within the page, and the copy is timed briefly
// beside the original. Both are under the same debugger, so a copy that names the wrong variable, or whose data the
// engine stores in another way, shows in its result or in its cost.
import { leastBy } from '../../common/math.ts';
import { orElse } from '../../common/values/kind.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Settings } from '../../engine/check/options.ts';
import type { Steps } from '../../engine/session/driver.ts';
import { attempt } from '../../engine/session/outcome.ts';
import type { Session } from '../../engine/session/session.ts';
import { type TimingJob, timeJob } from '../job.ts';
import { costFactors, sameOutcomes } from './likeness.ts';
import { pack } from './pack.ts';
import type { Parcel } from './parcel.ts';
import { unpack } from './unpack.ts';

/** Of each function's duration, for the original and its copies together. */
const [TRIAL_SHARE, MAX_TRIAL_MS] = [0.2, 200];
/** So short a run can part the same code by this factor, through how far the engine has compiled each. */
const MAX_COST_FACTOR = 1.3;
/** A copy starts cold, and the machine may be busy, so one whose cost is not surely alike is tried again. */
const [STRICT_TRIALS, MAX_TRIALS] = [2, 6];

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

export interface MoveTrial {
  /** Missing if the job must stay in the page. */
  shipment?: Shipment;
  /** The original's first, if it was run. */
  samples: Sample[];
}

export type PassedTrial = Required<MoveTrial>;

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

export function* tryMoving(session: Session, job: TimingJob): Steps<MoveTrial> {
  const { settings } = session;
  mayEvaluate ??= attempt(() => new Function()).ok;
  if (!mayEvaluate) return { samples: [] };
  // This fails for what can't travel.
  const candidates = orElse(() => {
    const shipment = shipmentOf(job, settings);
    // Nothing shows whether a string is a literal, so both kinds are tried.
    return (shipment.parcel.hasText ? [false, true] : [false]).map((interning) => ({
      shipment: { ...shipment, interning },
      copy: opened(structuredClone({ ...shipment, interning })),
      trials: [] as Sample[][],
    }));
  }, undefined);
  if (!candidates) return { samples: [] };
  // Each run's clock goes on during the others' turns, so they share this duration.
  const duration = Math.min(TRIAL_SHARE * settings.duration, MAX_TRIAL_MS);
  function* briefly([one, own]: [TimingJob, Settings]): Steps<Sample[] | undefined> {
    try {
      return yield* timeJob(session.rerun({ ...own, duration }), { ...one, moreToCome: true, isBrief: true });
    } catch (error) {
      if (one === job || settings.signal?.aborted) throw error;
      return undefined;
    }
  }
  const originals: Sample[][] = [];
  let alike = candidates;
  while (originals.length < MAX_TRIALS && alike.length > 0) {
    const runs = [briefly([job, settings]), ...alike.map(({ copy }) => briefly(copy))];
    const [samples = [], ...copies] = yield* sideBySide(runs);
    for (const name of alike[0]?.shipment.parcel.undeclared ?? []) Reflect.deleteProperty(globalThis, name);
    if (samples.every(({ row }) => row.error)) break;
    originals.push(samples);
    alike = alike.filter(({ shipment, trials }, i) => {
      const own = copies[i];
      // By a later trial the two have made different numbers of calls, so their state may differ.
      return own && (trials.push(own) > 1 || sameOutcomes(samples, own, shipment.parcel));
    });
    const scored = alike.map(({ shipment, trials }) => {
      const [least, most] = costFactors(originals, trials, session.clock.stepMs);
      return { shipment, least, most };
    });
    const best = leastBy(scored, ({ most }) => most);
    // Where making the inputs takes nearly all the time, the clock may never show more than that they could be alike.
    const factor = originals.length <= STRICT_TRIALS ? best?.most : best?.least;
    if (best && (factor as number) <= MAX_COST_FACTOR)
      return { shipment: best.shipment, samples: originals[0] as Sample[] };
  }
  return { samples: originals[0] ?? [] };
}
