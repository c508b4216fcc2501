// Runs inside the worker or the frame, beside the user's code.
import { carryOut, progressSenderOn } from '../../../src/api/workers/assignment.ts';
import type { WorkerNews } from '../../../src/api/workers/protocol.ts';
import { Random } from '../../../src/common/random.ts';
import { checkFunctions } from '../../../src/engine/check/functions.ts';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { AsyncFunction } from '../program.ts';
import { PLAYGROUND_ADVICE } from './advice.ts';
import type { Order, RunnerScope } from './messages.ts';
import { pageHint } from './page-names.ts';

type CallParts = [functions: unknown, args: unknown[], options?: { vary: true }];

async function setUp({ programBody, seed }: Order): Promise<CallParts> {
  const [{ random }, seeded] = [Math, new Random(seed)];
  Math.random = () => seeded.fraction();
  const program: CallParts = await new AsyncFunction(programBody)();
  Math.random = random;
  if (program[2] && program[1].length === 0)
    throw new Error(
      'There is no input to vary. Declare one, as in const input = [1, 2, 3], or turn "Vary the input" off.',
    );
  return program;
}

(globalThis as unknown as RunnerScope).startRun = async (order, port) => {
  const send = (news: WorkerNews): void => port.postMessage(news);
  let inSetUp = true;
  try {
    const [functions, args, options] = await setUp(order);
    inSetUp = false;
    const settings = checkOptions('timeFunction', { ...options, duration: DURATION_MS });
    const session = new Session('timeFunction', settings, undefined, PLAYGROUND_ADVICE);
    const job = { subjects: checkFunctions('timeFunction', functions), args };
    const news = await carryOut(order.assignment, session, job, progressSenderOn(port));
    for (const { row } of news.type === 'done' ? news.samples : [])
      if (row.error) row.error.message += pageHint(row.error.name, order.pageNames);
    send(news);
  } catch (error) {
    send({
      type: 'failed',
      inSetUp,
      message: String(error) + pageHint((error as Error)?.name, order.pageNames),
    });
  }
};
