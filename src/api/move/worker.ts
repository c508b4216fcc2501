// Times a job in SharedWorkers, the one place of a page that DevTools does not attach to. This file has both ends.
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Steps } from '../../engine/session/driver.ts';
import { Session } from '../../engine/session/session.ts';
import { hasNote } from '../../report/view.ts';
import type { OnProgress } from '../job.ts';
import { carryOut, progressSenderOn } from '../workers/assignment.ts';
import { timeApart, timeTogether, type WorkerHandle, type WorkerHost } from '../workers/dispatch.ts';
import type { Assignment, WorkerFailure, WorkerNews } from '../workers/protocol.ts';
import { holdsDespite, sameOutcomes } from './likeness.ts';
import { rivalsShare } from './sharing.ts';
import { opened, type PassedTrial, type Shipment } from './trial.ts';

/** The build defines it: a script that holds the library and calls `serve`. */
declare const WORKER_SOURCE: string | undefined;

/** A worker that works is silent for a call or two at most, and for this much more. */
const PATIENCE_MS = 5_000;
const SILENT_CALLS = 10;
/** Each worker holds a copy of the library and of the data. More rivals than this share one. */
const MAX_WORKERS = 16;
/** Of the duration, for rivals that turn out to need a worker each after they have had it in one. */
const SECOND_RUN_SHARE = 0.4;

/** The page then times the job itself, and reports a failure that comes again, so the reason is not needed. */
const FAILED: WorkerFailure = { type: 'failed', message: '' };

/** The first message to a worker. After that, `'resume'` gives it a turn. A page can't end a SharedWorker, so it asks. */
type PageMessage = { shipment: Shipment; assignment: Assignment } | 'resume' | 'close';

/** A page's policy stays as it is, and the browser logs each refusal, so it is asked only once. */
let refused = false;

export const hasWorker = (): boolean =>
  typeof WORKER_SOURCE === 'string' && typeof SharedWorker === 'function' && !refused;

/** Policies allow `blob:` more often than `data:`, but a page that was opened from disk has no origin for it. */
const urlOf = (source: string): string =>
  globalThis.origin === 'null'
    ? `data:text/javascript,${encodeURIComponent(source)}`
    : URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

function startWorker(order: PageMessage, receive: (news: WorkerNews) => void): WorkerHandle {
  const url = urlOf(WORKER_SOURCE as string);
  let port: MessagePort | undefined;
  const send = (message: PageMessage): void => port?.postMessage(message);
  const refuse = (): void => {
    refused = true;
    receive(FAILED);
  };
  try {
    // Tabs would share a worker that had the same address and name.
    const worker = new SharedWorker(url, { name: `timer-js ${Math.random()}` });
    worker.onerror = refuse;
    port = worker.port;
    port.onmessage = ({ data }) => receive(data);
    send(order);
  } catch {
    refuse();
  }
  return {
    resume: () => send('resume'),
    close() {
      send('close');
      port?.close();
      URL.revokeObjectURL(url);
    },
  };
}

function hostFor({ shipment, samples }: PassedTrial, duration: number): WorkerHost {
  const slowestMs = Math.max(...samples.map(({ row }) => row.elapsedMs));
  const timed = { ...shipment, settings: { ...shipment.settings, duration } };
  return {
    start: (assignment, receive) => startWorker({ shipment: timed, assignment }, receive),
    patienceMs: PATIENCE_MS + shipment.settings.timeout + SILENT_CALLS * slowestMs,
  };
}

const showInterference = (samples: Sample[]): boolean =>
  samples.some(({ row }) => hasNote(row, 'interference'));

/** Gives nothing if no worker ran, or if it did something else than the page had. */
export function* timeInWorkers(
  { settings: { duration } }: Session,
  trial: PassedTrial,
  onProgress: OnProgress,
): Steps<Sample[] | undefined> {
  const { names, parcel } = trial.shipment;
  const checked = (samples: Sample[] | WorkerFailure): Sample[] | undefined =>
    Array.isArray(samples) && sameOutcomes(trial.samples, samples, parcel) ? samples : undefined;
  const apart = (ms: number): Steps<Sample[] | WorkerFailure> =>
    timeApart(hostFor(trial, ms), names.length, onProgress);
  const mayPart = names.length > 1 && names.length <= MAX_WORKERS;
  const startsApart = mayPart && (showInterference(trial.samples) || rivalsShare(parcel));
  if (trial.slack && !startsApart) return undefined;
  if (startsApart) {
    // They give other results alone if one needs what another leaves, and then they must share a worker.
    const samples = checked(yield* apart(duration));
    if (trial.slack) return samples && holdsDespite(trial.slack, samples) ? samples : undefined;
    if (samples || refused) return samples;
  }
  const together = checked(yield* timeTogether(hostFor(trial, duration), onProgress));
  if (startsApart || !mayPart || !together || !showInterference(together)) return together;
  return checked(yield* apart(SECOND_RUN_SHARE * duration)) ?? together;
}

async function timeShipment(
  shipment: Shipment,
  assignment: Assignment,
  port: MessagePort,
): Promise<WorkerNews> {
  const [job, settings] = opened(shipment);
  const session = new Session('worker', settings);
  // Some debuggers attach to every worker.
  if (session.debugged) return FAILED;
  return carryOut(assignment, session.rerun(settings), job, progressSenderOn(port));
}

/** The worker's end. It carries out one assignment, and closes when told to or when that is done. */
export function serve(): void {
  addEventListener('connect', (event) => {
    const port = (event as MessageEvent).ports[0] as MessagePort;
    port.onmessage = async ({ data }: MessageEvent<PageMessage>) => {
      if (data === 'resume') return;
      if (data !== 'close')
        port.postMessage(await timeShipment(data.shipment, data.assignment, port).catch(() => FAILED));
      close();
    };
  });
}
