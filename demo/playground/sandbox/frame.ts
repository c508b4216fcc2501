// The script of the sandboxed frame. A worker started from here inherits the frame's lack of an origin,
// where one started by the page could read the page's IndexedDB and caches.
import type { Job, RunnerScope } from './messages.ts';

function start({ data, ports }: MessageEvent<Job>): void {
  const [port] = ports as [MessagePort];
  if (data.sandbox === 'frame') {
    document.head.append(Object.assign(document.createElement('script'), { text: data.runnerSource }));
    (globalThis as unknown as RunnerScope).startRun(data.programBody, port);
    return;
  }
  const source = `${data.runnerSource};onmessage = (event) => startRun(event.data, event.ports[0]);`;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  worker.postMessage(data.programBody, [port]);
  addEventListener('pagehide', () => worker.terminate());
}

addEventListener('message', start, { once: true });
