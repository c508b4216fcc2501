// The page's side of one sandbox. It gets a new frame, and removing the frame ends everything in it.
import type { Reply, SandboxJob } from './messages.ts';

export type Ending = Exclude<Reply, { type: 'turn' | 'started' }> | { type: 'stopped' };

const START_PATIENCE_MS = 5_000;
const NO_SCRIPT =
  "the sandbox's script did not start. The Content-Security-Policy of this host may lack script-src 'unsafe-inline'";

export function runInSandbox(
  job: Omit<SandboxJob, 'runnerSource'>,
  stage: HTMLElement,
  onTurn: (share: number, resume: () => void) => void,
  stop: AbortSignal,
): Promise<Ending> {
  const frame = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  const send = (): void =>
    frame.contentWindow?.postMessage({ ...job, runnerSource: RUNNER_SOURCE } satisfies SandboxJob, '*', [
      port2,
    ]);
  frame.sandbox.add('allow-scripts');
  frame.title = 'Sandbox';
  // Browsers throttle a frame that is not on show, and DOM cases need layout.
  frame.hidden = job.sandbox === 'worker';
  frame.srcdoc = `<!doctype html><body><script>${FRAME_SOURCE}</script>`;
  frame.addEventListener('load', send, { once: true });
  stage.append(frame);
  let patience: number | undefined;
  return new Promise<Ending>((resolve) => {
    // A policy would stop the first frame too, and the others may have to wait for its set-up.
    if (stage.childElementCount === 1)
      patience = setTimeout(resolve, START_PATIENCE_MS, { type: 'crashed', message: NO_SCRIPT });
    stop.addEventListener('abort', () => resolve({ type: 'stopped' }));
    port1.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data?.type === 'started') clearTimeout(patience);
      else if (data?.type === 'turn') onTurn(Number(data.share) || 0, () => port1.postMessage(0));
      else resolve(Object(data));
    };
  }).finally(() => {
    clearTimeout(patience);
    port1.close();
    frame.remove();
  });
}
