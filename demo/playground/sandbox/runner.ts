// Runs inside the worker or the frame, beside the user's code.
import { format } from '../../../src/api/format.ts';
import { rowsOf } from '../../../src/api/job.ts';
import { hostNow } from '../../../src/common/host/globals.ts';
import { Random } from '../../../src/common/random.ts';
import { analyse } from '../../../src/engine/analyse/rows.ts';
import { checkFunctions } from '../../../src/engine/check/functions.ts';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { measure } from '../../../src/engine/measure/measure.ts';
import type { Steps } from '../../../src/engine/session/driver.ts';
import { Session } from '../../../src/engine/session/session.ts';
import type { Note } from '../../../src/types/api.ts';
import { AsyncFunction } from '../program.ts';
import { PLAYGROUND_ADVICE } from './advice.ts';
import { merged, reliantIn } from './merge.ts';
import type { Order, Reply, RunnerScope } from './messages.ts';
import { pageHint } from './page-names.ts';

const TURN_MS = 20;
/** Enough to compare the cases' results. */
const BRIEF_MS = 30;

const RELIANT: Note = {
  code: 'interference',
  bias: 'either',
  message:
    'It fails, or gives another result, unless earlier cases have run, so all were timed in one sandbox, where they can slow each other. Move that work into the set-up.',
};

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

/** Gives way to the other sandboxes whenever `steps` pause after a turn's length. */
function* inTurns<T>(steps: Steps<T>, giveWay: () => Promise<unknown>): Steps<T> {
  let since = hostNow();
  let step = steps.next();
  while (!step.done) {
    const reply = yield step.value;
    if (!step.value && hostNow() - since > TURN_MS) {
      yield giveWay();
      since = hostNow();
    }
    step = steps.next(reply);
  }
  return step.value;
}

function play(
  [functions, args, options]: CallParts,
  { assignment, pageNames }: Order,
  turn: (share: number) => Promise<unknown>,
): Reply | Promise<Reply> {
  const isBrief = 'recordings' in assignment;
  const settings = checkOptions('timeFunction', { ...options, duration: isBrief ? BRIEF_MS : DURATION_MS });
  const session = new Session('timeFunction', settings, undefined, PLAYGROUND_ADVICE);
  const all = checkFunctions('timeFunction', functions);
  const subjects = 'only' in assignment ? all.slice(assignment.only, assignment.only + 1) : all;
  let progress = 0;
  const onProgress = (share: number): void => {
    progress = isBrief ? 1 : share;
  };
  function* steps(): Steps<Reply> {
    const measuring = measure(session, {
      subjects,
      args,
      onProgress,
      rivalsElsewhere: 'only' in assignment,
    });
    const recording = yield* inTurns(measuring, () => session.offBudget(() => turn(progress)));
    if ('only' in assignment) return { type: 'recorded', recording };
    const reliant = 'recordings' in assignment ? reliantIn(assignment.recordings, recording) : [];
    if (reliant.length > 0) return { type: 'reliant', reliant };
    if ('reliant' in assignment)
      for (const i of assignment.reliant)
        Object.assign(recording.measurements[i] ?? {}, { notes: [RELIANT] });
    const samples = yield* analyse(
      'recordings' in assignment ? merged(assignment.recordings, recording) : recording,
      { advice: PLAYGROUND_ADVICE },
    );
    for (const { row } of samples) if (row.error) row.error.message += pageHint(row.error.name, pageNames);
    return { type: 'done', json: format(rowsOf(samples, session), 'json') };
  }
  return session.run(steps(), true);
}

(globalThis as unknown as RunnerScope).startRun = async (order, port) => {
  const send = (reply: Reply): void => port.postMessage(reply);
  const turn = (share: number): Promise<unknown> =>
    new Promise((resolve) => {
      port.onmessage = resolve;
      send({ type: 'turn', share });
    });
  let stage: 'setup-failed' | 'crashed' = 'setup-failed';
  try {
    const program = await setUp(order);
    stage = 'crashed';
    await turn(0);
    send(await play(program, order, turn));
  } catch (error) {
    send({ type: stage, message: String(error) + pageHint((error as Error)?.name, order.pageNames) });
  }
};
