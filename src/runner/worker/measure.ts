// Times one comparison once, with the library's own engine.
import { measureSamples } from '../../api/compare.ts';
import { sweepSteps } from '../../api/sweep.ts';
import { checkArgs } from '../../check/args.ts';
import type { Subject } from '../../check/functions.ts';
import { checkGrid } from '../../check/grid.ts';
import { checkOptions, DEFAULT_TIMEOUT_MS } from '../../check/options.ts';
import { detectEngine } from '../../measure/engine.ts';
import { promisified } from '../../measure/loops.ts';
import { type Observer, Session } from '../../measure/session.ts';
import type { Grid } from '../../types.ts';
import { isThenable, orElse } from '../../values/kind.ts';
import type { Measured, MeasureJob, Message, Overrides, Stage } from '../protocol.ts';
import type { Comparison } from './comparisons.ts';
import { observerFor } from './observer.ts';
import type { HookName } from './registry.ts';

/** The engine's own timeout for an awaited call comes first, as it knows whom to blame. */
const GRACE_MS = 2_000;

type Hook = () => unknown;
type Send = (message: Message) => void;

/** One hook for several. It stays synchronous if they all are. */
function inTurn(hooks: (Hook | undefined)[]): Hook | undefined {
  const present = hooks.filter((hook) => !!hook);
  const next = (before: unknown, hook: Hook): unknown =>
    isThenable(before) ? before.then(() => hook()) : hook();
  return present.length > 0 ? () => present.reduce(next, undefined) : undefined;
}

function overridden(grid: Grid, overrides: Overrides): Grid {
  const parsed = (text: string, values: readonly unknown[]): unknown =>
    values.every((value) => typeof value === 'string') ? text : orElse(() => JSON.parse(text), text);
  return Object.fromEntries(
    Object.entries(grid).map(([key, values]) => [
      key,
      Object.hasOwn(overrides, key)
        ? (overrides[key] as string[]).map((text) => parsed(text, values))
        : values,
    ]),
  );
}

async function timeBenches(
  comparison: Comparison,
  job: MeasureJob,
  stage: Stage,
  observer: Observer,
): Promise<Measured> {
  const { args, grid, makeArgs, rivals: _rivals, ...options } = comparison.options;
  const hooks = (name: HookName): Hook[] => comparison.suites.flatMap((suite) => suite.hooks[name]);
  const getsNothing =
    !grid &&
    !options.inputs &&
    !options.callback &&
    checkArgs('suite', args, checkOptions('suite')).length === 0;
  const subjects = stage.benches.map((name): Subject => {
    const bench = comparison.benches.get(name);
    const fn = bench?.fn ?? missing;
    return { ...bench?.options, name, fn: getsNothing && fn.length === 1 ? promisified(fn) : fn };
  });
  const settings = checkOptions('suite', {
    ...options,
    quiet: true,
    duration: stage.duration,
    memory: job.memory || options.memory,
    setup: inTurn([...hooks('beforeEach'), options.setup]),
    teardown: inTurn([options.teardown, ...hooks('afterEach').reverse()]),
  });
  const session = new Session('suite', settings, observer);
  const steps = grid
    ? sweepSteps(
        session,
        subjects,
        checkGrid(overridden(grid, job.overrides), subjects.length),
        makeArgs as (params: object) => unknown,
      )
    : measureSamples(session, subjects, checkArgs('suite', args, settings));
  return {
    samples: await session.run(steps, false),
    environment: { ...detectEngine(), clockStepMs: session.clock.stepMs },
  };
}

function missing(): never {
  throw new Error('This process did not declare the bench. Names must be the same on every load.');
}

export async function measure(comparison: Comparison, job: MeasureJob, send: Send): Promise<Measured> {
  const patienceMs = Math.min((comparison.options.timeout ?? DEFAULT_TIMEOUT_MS) + GRACE_MS, 2 ** 31 - 1);
  const run = async (hooks: Hook[]): Promise<void> => {
    for (const hook of hooks) {
      send({ type: 'alive', patienceMs });
      await hook();
    }
  };
  const timeStages = async (): Promise<Measured> => {
    const parts: Measured[] = [];
    for (const [index, stage] of job.stages.entries())
      if (stage.benches.length > 0)
        parts.push(
          await timeBenches(comparison, job, stage, observerFor(send, patienceMs, index, job.turnMs)),
        );
    return { ...(parts[0] as Measured), samples: parts.flatMap(({ samples }) => samples) };
  };
  const within = async ([suite, ...inner]: Comparison['suites']): Promise<Measured> => {
    if (!suite) return timeStages();
    try {
      await run(suite.hooks.before);
      return await within(inner);
    } finally {
      await run(suite.hooks.after);
    }
  };
  return within(comparison.suites);
}
