// The script of the sandboxed frame. A worker started from here inherits the frame's lack of an origin,
// where one started by the page could read the page's IndexedDB and caches.
import type { WorkerFailure } from '../../../src/api/workers/protocol.ts';
import type { RunnerScope, SandboxJob } from './messages.ts';

const NO_WORKER =
  'the worker could not start. The Content-Security-Policy of this host may lack worker-src data:. Tick "Cases need the DOM" to run without one';

/** A worker's address shows in every stack trace, so it is short, and the code is posted. */
const LOADER =
  'onmessage = ({ data, ports }) => { (0, eval)(data.runnerSource); startRun(data.order, ports[0]) }; postMessage(0)';

/** Gives nothing if the worker does not start. */
function workerAt(url: string): Promise<Worker | undefined> {
  return new Promise<Worker>((resolve, reject) => {
    const worker = new Worker(url);
    worker.onerror = reject;
    worker.onmessage = () => resolve(worker);
    addEventListener('pagehide', () => worker.terminate());
  }).catch(() => undefined);
}

async function start({ data, ports }: MessageEvent<SandboxJob>): Promise<void> {
  const [port] = ports as [MessagePort];
  port.postMessage('started');
  if (data.sandbox === 'frame') {
    document.head.append(Object.assign(document.createElement('script'), { text: data.runnerSource }));
    return (globalThis as unknown as RunnerScope).startRun(data.order, port);
  }
  // Chromium gives `crypto.subtle` only to the first kind, and more policies allow the second.
  const worker =
    (await workerAt(`data:text/javascript,${encodeURIComponent(LOADER)}`)) ??
    (await workerAt(URL.createObjectURL(new Blob([LOADER], { type: 'text/javascript' }))));
  if (worker) worker.postMessage(data, [port]);
  else port.postMessage({ type: 'failed', message: NO_WORKER } satisfies WorkerFailure);
}

addEventListener('message', start, { once: true });
