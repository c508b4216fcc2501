// The worker's end of timing a job in workers.
import { mergeRecordings } from '../../engine/analyse/merge.ts';
import { analyse, type Sample } from '../../engine/analyse/rows.ts';
import { type ComparisonSpec, measure } from '../../engine/measure/measure.ts';
import type { Recording } from '../../engine/recording.ts';
import type { Steps } from '../../engine/session/driver.ts';
import type { Session } from '../../engine/session/session.ts';
import { type OnProgress, rowsOf, type TimingJob, timeJob } from '../job.ts';
import type { Assignment, OwnRecordings, WorkerNews } from './protocol.ts';

/** Short enough for the machine's speed to be the same for all, and long beside the time that a message takes. */
const TURN_MS = 20;
const PROGRESS_INTERVAL_MS = 100;
/** Each function's time in the run that compares their results. */
const CHECK_MS = 30;

/** Tells the page the share that is done, and resolves when it is this worker's turn again. */
export type ProgressSender = (share: number) => Promise<unknown>;

export function progressSenderOn(port: MessagePort): ProgressSender {
  let lastTurn: Promise<unknown> = Promise.resolve();
  const ask = (share: number): Promise<unknown> =>
    new Promise((resolve) => {
      port.addEventListener('message', resolve, { once: true });
      port.postMessage({ type: 'progress', share } satisfies WorkerNews);
    });
  port.start();
  // The page counts its waiting workers, so one must never ask twice at once.
  return (share) => (lastTurn = lastTurn.then(() => ask(share)));
}

/**
 * Calls `pause` with the share that is done, between batches, once `ms` have passed since it last did. It waits for the
 * promise that `pause` may give.
 */
function* pausingEvery<T>(
  { clock }: Session,
  ms: number,
  pause: (share: number) => Promise<unknown> | undefined,
  start: (onProgress: OnProgress) => Steps<T>,
): Steps<T> {
  let done = 0;
  const steps = start((share) => {
    done = share;
  });
  let since = clock.now();
  let step = steps.next();
  while (!step.done) {
    const reply = yield step.value;
    if (!step.value && clock.now() - since > ms) {
      yield pause(done);
      since = clock.now();
    }
    step = steps.next(reply);
  }
  return step.value;
}

function* recordOne(
  session: Session,
  job: TimingJob,
  index: number,
  report: ProgressSender,
): Steps<OwnRecordings> {
  const recordings: OwnRecordings = [];
  const giveWay = (share: number): Promise<unknown> => session.offBudget(() => report(share));
  function* record(_: Session, spec: ComparisonSpec): Steps<Sample[]> {
    const place = recordings.push(undefined) - 1;
    const recording = yield* measure(session, { ...spec, rivalsElsewhere: true });
    recordings[place] = recording;
    return yield* analyse(recording);
  }
  // The others may still be starting.
  yield giveWay(0);
  const own = { ...job, subjects: job.subjects.slice(index, index + 1) };
  yield* pausingEvery(session, TURN_MS, giveWay, (onProgress) => timeJob(session, own, onProgress, record));
  return recordings;
}

/** Results can't be posted, so they are compared in a brief run of all the functions here. Its times are not used. */
function conclude(session: Session, job: TimingJob, recorded: OwnRecordings[]): Steps<Sample[]> {
  const brief = session.variant({ duration: Math.min(CHECK_MS, session.settings.duration) });
  let place = -1;
  return timeJob(brief, job, undefined, function* (_, spec, how) {
    place++;
    const alone = recorded.map((own) => own[place]);
    // One that fails, or uses up outside data, would spoil that data for the rest.
    const sound = spec.subjects.filter((_, i) => {
      const own = alone[i]?.measurements[0];
      return !own?.error && !own?.findings.outsideState;
    });
    // The last goes first, since a function that reads what an earlier one left did not find that in its own worker.
    const check =
      sound.length > 0 ? yield* measure(brief, { ...spec, subjects: sound.reverse() }) : undefined;
    if (alone.includes(undefined)) throw new Error('A hook failed in a worker.');
    return yield* analyse(mergeRecordings(alone as Recording[], check), { ...how, advice: session.advice });
  });
}

function* stepsOf(
  assignment: Assignment,
  session: Session,
  job: TimingJob,
  report: ProgressSender,
): Steps<WorkerNews> {
  if (assignment.kind === 'one')
    return { type: 'recorded', recordings: yield* recordOne(session, job, assignment.index, report) };
  const start = (onProgress: OnProgress): Steps<Sample[]> =>
    assignment.kind === 'all'
      ? timeJob(session, job, onProgress)
      : conclude(session, job, assignment.recorded);
  const samples = yield* pausingEvery(session, PROGRESS_INTERVAL_MS, (share) => void report(share), start);
  const rows = rowsOf(samples, session);
  return { type: 'done', samples: samples.map((sample, i) => ({ ...sample, row: rows[i] ?? sample.row })) };
}

/** Gives the worker's last message. */
export async function carryOut(
  assignment: Assignment,
  session: Session,
  job: TimingJob,
  report: ProgressSender,
): Promise<WorkerNews> {
  session.keepsDigests = true;
  return session.run(stepsOf(assignment, session, job, report), true);
}
