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
import { rivalsShare } from './sharing.ts';
import { type Manner, unpack } from './unpack.ts';

/** Of each function's duration, for the original and its copies together. */
const [TRIAL_SHARE, MAX_TRIAL_MS] = [0.2, 200];
/** So short a run can part the same code by this factor, through how far the engine has compiled each. */
const MAX_COST_FACTOR = 1.3;
/** A copy starts cold, and the machine may be busy, so one whose cost is not surely alike is tried again. */
const [STRICT_TRIALS, MAX_TRIALS] = [2, 6];
/**
 * Rivals that share code slow each other by luck, so their copies may never come closer than this factor. They move
 * after this many trials even so, and the answer counts only if the winner's lead is too large for that to matter.
 */
const [MAX_SHARING_FACTOR, SHARING_TRIALS] = [2, 3];

/** The browser logs each refusal by a page's policy, so that is asked only once. */
let mayEvaluate: boolean | undefined;

/** All that a worker needs. */
export interface Shipment {
  parcel: Parcel;
  manner: Manner;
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
  /** Set if a copy's cost was this many times its original's, or that much less. */
  slack?: number;
}

export type PassedTrial = MoveTrial & { shipment: Shipment };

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
    manner: {},
    names: subjects.map(({ name }) => name),
    keepOverhead,
    settings,
  };
}

export function opened({ parcel, manner, names, keepOverhead, settings }: Shipment): [TimingJob, Settings] {
  const [fns, args, grid, hooks] = unpack(parcel, manner) as Cargo;
  const subjects = fns.map((fn, i) => ({ name: names[i] as string, fn }));
  return [
    { subjects, args, grid, keepOverhead },
    { ...settings, ...hooks },
  ];
}

interface Candidate {
  shipment: Shipment;
  copy: [TimingJob, Settings];
  trials: Sample[][];
}

/** There are none if the copy can't be made. */
function candidatesFor(packed: Shipment, mutable: boolean): Candidate[] {
  const candidate = (interning: boolean): Candidate => {
    const shipment = { ...packed, manner: { interning, mutable } };
    return { shipment, copy: opened(structuredClone(shipment)), trials: [] };
  };
  return orElse(() => (packed.parcel.hasText ? [false, true] : [false]).map(candidate), []);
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
  const packed = orElse(() => shipmentOf(job, settings), undefined);
  if (!packed) return { samples: [] };
  let alike = candidatesFor(packed, false);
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
  while (originals.length < MAX_TRIALS && alike.length > 0) {
    if (originals.length === STRICT_TRIALS && packed.parcel.variables.length > 0)
      alike.push(...candidatesFor(packed, true));
    const runs = [briefly([job, settings]), ...alike.map(({ copy }) => briefly(copy))];
    const [samples = [], ...copies] = yield* sideBySide(runs);
    for (const name of alike[0]?.shipment.parcel.undeclared ?? []) Reflect.deleteProperty(globalThis, name);
    if (samples.every(({ row }) => row.error)) break;
    originals.push(samples);
    alike = alike.filter(({ shipment, trials }, i) => {
      const own = copies[i];
      if (own) trials.push(own);
      // By a later trial the two have made different numbers of calls, so their state may differ.
      return own && (originals.length > 1 || sameOutcomes(samples, own, shipment.parcel));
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
    if (
      best &&
      originals.length >= SHARING_TRIALS &&
      best.most <= MAX_SHARING_FACTOR &&
      rivalsShare(packed.parcel)
    )
      return { shipment: best.shipment, samples: originals[0] as Sample[], slack: best.most };
  }
  return { samples: originals[0] ?? [] };
}
