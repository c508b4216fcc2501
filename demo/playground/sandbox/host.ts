// Times a comparison in sandboxes. Each is a new frame, and removing the frame ends everything in it.
import {
  timeApart,
  timeTogether,
  type WorkerHandle,
  type WorkerHost,
} from '../../../src/api/workers/dispatch.ts';
import type { WorkerFailure, WorkerNews } from '../../../src/api/workers/protocol.ts';
import type { Sample } from '../../../src/engine/analyse/rows.ts';
import { drive } from '../../../src/engine/session/driver.ts';
import type { Comparison } from '../comparison.ts';
import { programBody } from '../program.ts';
import type { SandboxJob } from './messages.ts';

const START_PATIENCE_MS = 5_000;
const NO_SCRIPT: WorkerFailure = {
  type: 'failed',
  message:
    "the sandbox's script did not start. The Content-Security-Policy of this host may lack script-src 'unsafe-inline'",
};

function startSandbox(
  job: SandboxJob,
  stage: HTMLElement,
  receive: (news: WorkerNews) => void,
): WorkerHandle {
  const frame = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  frame.sandbox.add('allow-scripts');
  frame.title = 'Sandbox';
  // Browsers throttle a frame that is not on show, and DOM cases need layout.
  frame.hidden = job.sandbox === 'worker';
  frame.srcdoc = `<!doctype html><body><script>${FRAME_SOURCE}</script>`;
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(job, '*', [port2]), { once: true });
  stage.append(frame);
  // A policy would stop the first frame too, and the others may have to wait for its set-up.
  const patience =
    stage.childElementCount === 1 ? setTimeout(receive, START_PATIENCE_MS, NO_SCRIPT) : undefined;
  port1.onmessage = ({ data }) => (data === 'started' ? clearTimeout(patience) : receive(Object(data)));
  return {
    resume: () => port1.postMessage(0),
    close() {
      clearTimeout(patience);
      port1.close();
      frame.remove();
    },
  };
}

/** Rejects once `stop` is aborted. The user's code runs beside the timer, so what comes back may be anything. */
export async function timeInSandboxes(
  comparison: Comparison,
  stage: HTMLElement,
  onProgress: (share: number) => void,
  stop: AbortSignal,
): Promise<Sample[] | WorkerFailure> {
  const { cases, sandbox } = comparison;
  const program = { programBody: programBody(comparison), seed: Math.random() * 2 ** 31 };
  const host: WorkerHost = {
    start: (assignment, receive) =>
      startSandbox(
        { runnerSource: RUNNER_SOURCE, order: { ...program, assignment }, sandbox },
        stage,
        receive,
      ),
  };
  const steps = cases.length > 1 ? timeApart(host, cases.length, onProgress) : timeTogether(host, onProgress);
  return drive(steps, { async: true, signal: stop, offBudget: (wait) => wait() });
}
