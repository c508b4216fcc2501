// Runs inside the worker or the frame, beside the user's code.
import type { TimingJob } from '../../../src/api/job.ts';
import { carryOut, progressSenderOn } from '../../../src/api/workers/assignment.ts';
import type { Assignment, WorkerNews } from '../../../src/api/workers/protocol.ts';
import { Random } from '../../../src/common/random.ts';
import { describeError } from '../../../src/common/values/error.ts';
import { checkFunctions } from '../../../src/engine/check/functions.ts';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { AsyncFunction } from '../program.ts';
import { PLAYGROUND_ADVICE } from './advice.ts';
import type { Order, RunnerScope } from './messages.ts';

type CallParts = [functions: unknown, args: unknown[], options?: { vary: true }];

const RETURNED =
  'The set-up has a "return", which ends it before the cases are made. To give them data, declare it: const input = …';
const NO_INPUT =
  'There is no input to vary. Declare one, as in const input = [1, 2, 3], or turn "Vary the input" off.';

async function setUp({ programBody, seed }: Order): Promise<CallParts> {
  const [{ random }, seeded] = [Math, new Random(seed)];
  let parts: CallParts | undefined;
  Math.random = () => seeded.fraction();
  await new AsyncFunction(programBody)((...made: CallParts) => {
    parts = made;
  });
  Math.random = random;
  if (!parts) throw new Error(RETURNED);
  if (parts[2] && parts[1].length === 0) throw new Error(NO_INPUT);
  return parts;
}

/** Is aborted with the first error that nothing catches, such as one in a timer. */
function uncaughtErrors(): AbortSignal {
  const first = new AbortController();
  const onError = (event: Event, thrown: unknown): void => {
    const { name, message } = describeError(thrown);
    event.preventDefault();
    first.abort({
      name,
      message: `${message} (thrown in a timer, a listener or a promise that nothing awaits)`,
    });
  };
  // A browser also sends this event for notices of its own, which have no error.
  addEventListener('error', (event) => event.error && onError(event, event.error));
  addEventListener('unhandledrejection', (event) => onError(event, event.reason));
  return first.signal;
}

async function timeCases(
  [functions, args, options]: CallParts,
  assignment: Assignment,
  port: MessagePort,
  uncaught: AbortSignal,
): Promise<WorkerNews> {
  const report = progressSenderOn(port);
  const time = (subjects: TimingJob['subjects'], signal?: AbortSignal): Promise<WorkerNews> => {
    const settings = checkOptions('timeFunction', { ...options, duration: DURATION_MS, signal });
    const session = new Session('timeFunction', settings, undefined, PLAYGROUND_ADVICE);
    return carryOut(assignment, session, { subjects, args }, report);
  };
  const subjects = checkFunctions('timeFunction', functions);
  if (assignment.kind === 'conclude') return time(subjects);
  // Only one case runs here, so the error is that case's, and it gets a failed row like any other that throws.
  const fn = (): never => {
    throw uncaught.reason;
  };
  return time(subjects, uncaught).catch((error) =>
    uncaught.aborted ? time(subjects.map(({ name }) => ({ name, fn }))) : Promise.reject(error),
  );
}

(globalThis as unknown as RunnerScope).startRun = async (order, port) => {
  const uncaught = uncaughtErrors();
  let parts: CallParts | undefined;
  let news: WorkerNews;
  try {
    // A set-up that waits for a timer would never end once that has thrown.
    const failure = new Promise<never>((_, reject) =>
      uncaught.addEventListener('abort', () => reject(uncaught.reason)),
    );
    parts = await Promise.race([setUp(order), failure]);
    news = await timeCases(parts, order.assignment, port, uncaught);
  } catch (error) {
    const { name, message } = describeError(error);
    news = { type: 'failed', message, setUpError: parts ? undefined : name };
  }
  port.postMessage(news);
};
