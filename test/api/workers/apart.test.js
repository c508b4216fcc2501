// A job in several workers, with both ends in this process and on one simulated machine.
import { expect, it } from 'vitest';
import { carryOut } from '../../../src/api/workers/assignment.ts';
import { timeApart, timeTogether } from '../../../src/api/workers/dispatch.ts';
import { checkFunctions } from '../../../src/engine/check/functions.ts';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { drive } from '../../../src/engine/session/driver.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { format } from '../../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

/** `setUp` makes the functions anew for each worker. */
function hostOf(sim, setUp, more) {
  function start(assignment, receive) {
    const session = new Session('test', checkOptions('test', { ...sim.options, duration: 300 }));
    // Async runs queue within one process, so this worker drives its own steps.
    session.run = async (steps) => {
      let step = steps.next();
      while (!step.done) step = steps.next(step.value && (await step.value));
      return step.value;
    };
    const job = { subjects: checkFunctions('test', setUp(assignment)), args: [], ...more };
    let resume;
    const report = (share) =>
      new Promise((resolve) => {
        resume = resolve;
        receive({ type: 'progress', share });
      });
    carryOut(assignment, session, job, report).then((news) => receive(structuredClone(news)));
    return { resume: () => resume(), close() {} };
  }
  return { start };
}

const run = (steps, signal) => drive(steps, { async: true, signal, offBudget: (wait) => wait() });
const rowsApart = async (host) => (await run(timeApart(host, 2, () => {}))).map(({ row }) => row);
const verdictsOf = (rows) => rows.map(({ verdict }) => verdict);

it('names the right winner where a shared helper makes one worker name the wrong one', async () => {
  const sim = simulate({ drift: 0.2, noise: 0.05 });
  const host = hostOf(sim, () => {
    let spoilt = false;
    const helper = (mixed, slowMs, quickMs) => {
      spoilt ||= mixed;
      return sim.work(spoilt ? slowMs : quickMs) ?? 1;
    };
    return [() => helper(true, 0.1), () => helper(false, 0.2, 0.05)];
  });
  const together = await run(timeTogether(host, () => {}));
  expect(together.map(({ row }) => row.verdict)).toEqual(['fastest', 'slower']);
  const start = sim.now();
  const rows = await rowsApart(host);
  expect(verdictsOf(rows)).toEqual(['slower', 'fastest']);
  expect(Math.abs(rows[0].relative / 2 - 1)).toBeLessThan(0.05);
  expect(sim.now() - start).toBeLessThan(1.25 * 600);
});

it.each([
  [1.03, ['tied', 'tied'], []],
  [1.11, ['tied', 'tied'], ['few-samples']],
  [1.2, ['fastest', 'slower'], []],
])('allows for the luck of separate workers at a ratio of %f', async (ratio, verdicts, notes) => {
  const sim = simulate();
  const rows = await rowsApart(hostOf(sim, () => [sim.costing(0.05, 1), sim.costing(0.05 * ratio, 1)]));
  expect([verdictsOf(rows), rows.flatMap(codesOf)]).toEqual([verdicts, notes]);
});

it('does not blame noise for a tie that is due to that luck', async () => {
  const sim = simulate();
  const rows = await rowsApart(hostOf(sim, () => [sim.costing(0.05, 1), sim.costing(0.05 * 1.12, 1)]));
  expect(format(rows)).toMatch(/may be slower, but the margin is too wide to say\..*luck can put workers/s);
});

it("gives each cell of a sweep its own figures, after one that can't be made", async () => {
  const sim = simulate();
  const makeArgs = ({ n }) => (n === 2 ? JSON.parse('') : [n]);
  const grid = { combinations: [{ n: 1 }, { n: 2 }, { n: 4 }], makeArgs };
  const rows = await rowsApart(
    hostOf(sim, () => [(n) => sim.work(0.1 * n) ?? n, (n) => sim.work(0.3 * n) ?? n], { grid }),
  );
  expect(verdictsOf(rows)).toEqual(['fastest', 'slower', 'failed', 'failed', 'fastest', 'slower']);
  expect(Math.max(errorFrom(rows[0], 0.1), errorFrom(rows[4], 0.4), errorFrom(rows[5], 1.2))).toBeLessThan(
    0.02,
  );
});

it('ends every worker when one fails, falls silent or is aborted', async () => {
  const closed = [];
  const hostWhere = (first, patienceMs) => ({
    patienceMs,
    start({ index }, receive) {
      if (index === 0) first(receive);
      return { resume() {}, close: () => closed.push(index) };
    },
  });
  const apart = (host, signal) =>
    run(
      timeApart(host, 2, () => {}),
      signal,
    );
  const failure = { type: 'failed', message: 'no' };
  expect(await apart(hostWhere((receive) => receive(failure)))).toBe(failure);
  expect(await apart(hostWhere(() => {}, 1))).toMatchObject({ message: 'A worker stopped answering.' });
  const stop = new AbortController();
  await expect(
    apart(
      hostWhere(() => stop.abort('enough')),
      stop.signal,
    ),
  ).rejects.toBe('enough');
  expect(closed).toEqual([0, 1, 0, 1, 0, 1]);
});
