// Runs inside the worker or the frame, beside the user's code.
import { type Functions, format, timeAsync } from 'timer-js';
import { AsyncFunction } from '../program.ts';
import type { Reply, RunnerScope } from './messages.ts';

const PROGRESS_STEP = 0.02;

(globalThis as unknown as RunnerScope).startRun = async (programBody, port) => {
  const send = (reply: Reply): void => port.postMessage(reply);
  let stage: 'setup-failed' | 'crashed' = 'setup-failed';
  let reported = 0;
  const onProgress = (share: number): void => {
    if (share - reported < PROGRESS_STEP) return;
    reported = share;
    send({ type: 'progress', share });
  };
  try {
    const [functions, args, options]: [Functions, unknown[], { vary: true }?] = await new AsyncFunction(
      programBody,
    )();
    if (options && args.length === 0)
      throw new Error(
        'There is no input to vary. Declare one, as in const input = [1, 2, 3], or turn "Vary the input" off.',
      );
    stage = 'crashed';
    send({
      type: 'done',
      json: format(await timeAsync(functions, args, { ...options, quiet: true, onProgress }), 'json'),
    });
  } catch (error) {
    send({ type: stage, message: String(error) });
  }
};
