// Times a job in SharedWorkers, the one place of a page that DevTools does not attach to. This file has both ends.
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Steps } from '../../engine/session/driver.ts';
import { Session } from '../../engine/session/session.ts';
import type { OnProgress } from '../job.ts';
import { carryOut, reporterOn } from '../workers/assignment.ts';
import { timeTogether, type WorkerHandle, type WorkerHost } from '../workers/dispatch.ts';
import type { Assignment, WorkerFailure, WorkerNews } from '../workers/protocol.ts';
import { sameOutcomes } from './likeness.ts';
import { opened, type PassedTrial, type Shipment } from './trial.ts';

/** The build defines it: a script that holds the library and calls `serve`. */
declare const WORKER_SOURCE: string | undefined;

/** A worker that works is silent for a call or two at most, and for this much more. */
const PATIENCE_MS = 5_000;
const SILENT_CALLS = 10;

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

/** Gives nothing if the worker did not run, or did something else than the page had. */
export function* timeInWorker(
  { settings }: Session,
  trial: PassedTrial,
  onProgress: OnProgress,
): Steps<Sample[] | undefined> {
  const samples = yield* timeTogether(hostFor(trial, settings.duration), onProgress);
  return Array.isArray(samples) && sameOutcomes(trial.samples, samples, trial.shipment.parcel)
    ? samples
    : undefined;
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
  return carryOut(assignment, session.rerun(settings), job, reporterOn(port));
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
