// The page's side of a run. Every run gets a new frame, and removing the frame ends everything in it.
import type { Comparison } from '../comparison.ts';
import { programBody } from '../program.ts';
import type { Job, Reply } from './messages.ts';

export type Ending = Exclude<Reply, { type: 'progress' }> | { type: 'stopped' };

export function runInSandbox(
  comparison: Comparison,
  stage: HTMLElement,
  onProgress: (share: number) => void,
  stop: AbortSignal,
): Promise<Ending> {
  const frame = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  const job: Job = {
    runnerSource: RUNNER_SOURCE,
    programBody: programBody(comparison),
    sandbox: comparison.sandbox,
  };
  frame.sandbox.add('allow-scripts');
  frame.title = 'Sandbox';
  // Browsers throttle a frame that is not on show, and DOM cases need layout.
  frame.hidden = comparison.sandbox === 'worker';
  frame.srcdoc = `<!doctype html><body><script>${FRAME_SOURCE}</script>`;
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(job, '*', [port2]), { once: true });
  stage.append(frame);
  return new Promise<Ending>((resolve) => {
    stop.addEventListener('abort', () => resolve({ type: 'stopped' }));
    port1.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data?.type === 'progress') onProgress(Number(data.share) || 0);
      else resolve(Object(data));
    };
  }).finally(() => {
    port1.close();
    frame.remove();
  });
}
