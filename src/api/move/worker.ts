// Times a job in a SharedWorker, the one place of a page that DevTools does not attach to. This file has both ends.
import { after, hostNow } from '../../common/host/globals.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Steps } from '../../engine/session/driver.ts';
import { Session } from '../../engine/session/session.ts';
import { type OnProgress, timeJob } from '../job.ts';
import { sameOutcomes } from './likeness.ts';
import { opened, type PassedTrial, type Shipment } from './trial.ts';

/** The build defines it: a script that holds the library and calls `serve`. */
declare const WORKER_SOURCE: string | undefined;

const PROGRESS_INTERVAL_MS = 100;
/** A worker that crashes says nothing. One that works is silent for a call or two at most, and for this much more. */
const PATIENCE_MS = 5_000;
const SILENT_CALLS = 10;

/** The share that is done, then the samples, or null if it failed. */
type WorkerNews = number | Sample[] | null;

/** A page's policy stays as it is, and the browser logs each refusal, so it is asked only once. */
let refused = false;

export const hasWorker = (): boolean =>
  typeof WORKER_SOURCE === 'string' && typeof SharedWorker === 'function' && !refused;

/** Policies allow `blob:` more often than `data:`, but a page that was opened from disk has no origin for it. */
const urlOf = (source: string): string =>
  globalThis.origin === 'null'
    ? `data:text/javascript,${encodeURIComponent(source)}`
    : URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));

/** Gives nothing if the worker did not run, or did something else than the page had. */
export function* timeInWorker(
  { settings }: Session,
  { shipment, samples }: PassedTrial,
  onProgress: OnProgress,
): Steps<Sample[] | undefined> {
  const slowestMs = Math.max(...samples.map(({ row }) => row.elapsedMs));
  const patienceMs = PATIENCE_MS + settings.timeout + SILENT_CALLS * slowestMs;
  const url = urlOf(WORKER_SOURCE as string);
  let port: MessagePort | undefined;
  let stopWaiting = (): void => {};
  const inbox: WorkerNews[] = [];
  let wake = (): void => {};
  const receive = (news: WorkerNews): void => {
    inbox.push(news);
    wake();
  };
  const refuse = (): void => {
    refused = true;
    receive(null);
  };
  try {
    try {
      // Tabs would share a worker that had the same address and name.
      const worker = new SharedWorker(url, { name: `timer-js ${Math.random()}` });
      worker.onerror = refuse;
      port = worker.port;
      port.onmessage = ({ data }) => receive(data);
      port.postMessage({ ...shipment, settings: { ...shipment.settings, duration: settings.duration } });
    } catch {
      refuse();
    }
    for (;;) {
      stopWaiting = after(patienceMs, () => receive(null));
      if (inbox.length === 0)
        yield new Promise<void>((resolve) => {
          wake = resolve;
        });
      stopWaiting();
      const news = inbox.shift();
      if (typeof news !== 'number')
        return news && sameOutcomes(samples, news, shipment.parcel) ? news : undefined;
      onProgress(news);
    }
  } finally {
    stopWaiting();
    // A page can't end a SharedWorker, so it asks.
    port?.postMessage(null);
    port?.close();
    URL.revokeObjectURL(url);
  }
}

async function timeShipment(shipment: Shipment, tell: (news: WorkerNews) => void): Promise<Sample[] | null> {
  const [job, settings] = opened(shipment);
  const session = new Session('worker', settings);
  // Some debuggers attach to every worker.
  if (session.debugged) return null;
  let toldAt = 0;
  const onProgress = (share: number): void => {
    if (hostNow() - toldAt < PROGRESS_INTERVAL_MS) return;
    toldAt = hostNow();
    tell(share);
  };
  return session.run(timeJob(session.rerun(settings), job, onProgress), true);
}

/** The worker's end. It times one job, and closes when told to or when that is done. */
export function serve(): void {
  addEventListener('connect', (event) => {
    const port = (event as MessageEvent).ports[0] as MessagePort;
    const tell = (news: WorkerNews): void => port.postMessage(news);
    port.onmessage = async ({ data }: MessageEvent<Shipment | null>) => {
      // The page then times the job itself, and reports a failure that comes again.
      if (data) tell(await timeShipment(data, tell).catch(() => null));
      close();
    };
  });
}
