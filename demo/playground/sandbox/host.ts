// The page's side of a run. Every run gets a new frame, and removing the frame ends everything in it.
import type { Comparison } from '../comparison.ts';
import { programBody } from '../program.ts';
import type { Reply, SandboxJob } from './messages.ts';

export type Ending = Exclude<Reply, { type: 'progress' | 'started' }> | { type: 'stopped' };

const START_PATIENCE_MS = 5_000;
const NO_SCRIPT =
  "the sandbox's script did not start. The Content-Security-Policy of this host may lack script-src 'unsafe-inline'";

export function runInSandbox(
  comparison: Comparison,
  stage: HTMLElement,
  onProgress: (share: number) => void,
  stop: AbortSignal,
): Promise<Ending> {
  const frame = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  const job: SandboxJob = {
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
  let patience: number | undefined;
  return new Promise<Ending>((resolve) => {
    patience = setTimeout(resolve, START_PATIENCE_MS, { type: 'crashed', message: NO_SCRIPT });
    stop.addEventListener('abort', () => resolve({ type: 'stopped' }));
    port1.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data?.type === 'started') clearTimeout(patience);
      else if (data?.type === 'progress') onProgress(Number(data.share) || 0);
      else resolve(Object(data));
    };
  }).finally(() => {
    clearTimeout(patience);
    port1.close();
    frame.remove();
  });
}
