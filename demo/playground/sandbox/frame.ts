// The script of the sandboxed frame. A worker started from here inherits the frame's lack of an origin,
// where one started by the page could read the page's IndexedDB and caches.
import type { WorkerFailure } from '../../../src/api/workers/protocol.ts';
import type { RunnerScope, SandboxJob } from './messages.ts';

const NO_WORKER =
  'the worker could not start. The Content-Security-Policy of this host may lack worker-src blob:. Tick "Cases need the DOM" to run without one';

function start({ data, ports }: MessageEvent<SandboxJob>): void {
  const [port] = ports as [MessagePort];
  port.postMessage('started');
  if (data.sandbox === 'frame') {
    document.head.append(Object.assign(document.createElement('script'), { text: data.runnerSource }));
    (globalThis as unknown as RunnerScope).startRun(data.order, port);
    return;
  }
  const source = `${data.runnerSource};onmessage = (event) => startRun(event.data, event.ports[0]);postMessage(0);`;
  const refused = (): void =>
    port.postMessage({ type: 'failed', message: NO_WORKER } satisfies WorkerFailure);
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    worker.onerror = refused;
    // The port is handed over only once the worker is known to run.
    worker.onmessage = () => {
      worker.onmessage = worker.onerror = null;
      worker.postMessage(data.order, [port]);
    };
    addEventListener('pagehide', () => worker.terminate());
  } catch {
    refused();
  }
}

addEventListener('message', start, { once: true });
