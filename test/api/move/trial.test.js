// The evidence that a job needs before it moves, on a simulated clock.
import { runInThisContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { holdsDespite } from '../../../src/api/move/likeness.ts';
import { tryMoving } from '../../../src/api/move/trial.ts';
import { checkFunctions } from '../../../src/engine/check/functions.ts';
import { checkOptions } from '../../../src/engine/check/options.ts';
import { Session } from '../../../src/engine/session/session.ts';
import { simulate } from '../../support/simulation.js';

// A copy must spend time on the same machine, so `work` travels as the built-in that it stands in for.
vi.mock('../../../src/common/values/kind.ts', async (real) => {
  const kind = await real();
  return { ...kind, isNative: (fn) => fn === Math.clz32 || kind.isNative(fn) };
});

runInThisContext('const work = (ms) => void Math.clz32(ms), cost = 1, label = "a", unseen = [1]');

function trialOf(code, options) {
  const sim = simulate({ noise: 0.05, drift: 0.3 });
  vi.spyOn(Math, 'clz32').mockImplementation(sim.work);
  const session = new Session('test', checkOptions('test', { ...sim.options, ...options }));
  const job = { subjects: checkFunctions('test', runInThisContext(code)), args: [] };
  return session.run(tryMoving(session, job), false);
}

const moves = (...call) => !!trialOf(...call).shipment;

it.each([
  ['globals', '[() => (work(cost), label), () => (work(2 * cost), label)]'],
  ['results that vary', '() => (work(cost), Math.random())'],
  ['a rival that throws', '[() => work(cost), () => { throw new Error(label) }]'],
  ['a slow function', '() => work(400 * cost)'],
])('moves %s', (_, code) => expect(moves(code)).toBe(true));

it.each([
  ['another result', '((label) => () => (work(cost), label))("b")'],
  ['the same result at twice the cost', '((cost) => () => work(cost))(2)'],
  ['the same result at half the cost', '((cost) => () => work(cost))(0.5)'],
  ['a failure', '((unseen) => () => (work(cost), unseen.has(1)))(new Set())'],
  ['another result in one rival of two', '[() => work(cost), ((label) => () => (work(cost), label))("b")]'],
])("stays if a closure's variable hides a global, which gives %s", (_, code) =>
  expect(moves(code)).toBe(false),
);

it('moves rivals that share code though a copy is a little off, and then asks for a lead beyond that', () => {
  const offBy = (factor) => trialOf(`[() => work(cost), ((cost) => () => work(cost))(${factor})]`);
  const { shipment, slack } = offBy(1.6);
  expect([!!shipment, offBy(1).slack, offBy(3).shipment]).toEqual([true, undefined, undefined]);
  const behindBy = (relative) =>
    [
      { verdict: 'fastest', relative: 1 },
      { verdict: 'slower', relative },
    ].map((row) => ({ row }));
  expect([2, 4].map((lead) => holdsDespite(slack, behindBy(lead)))).toEqual([false, true]);
});

it('stays if only a hook names the wrong variable', () => {
  const reset = runInThisContext('((unseen) => () => unseen.clear())(new Set())');
  expect(moves('() => work(cost)', { reset })).toBe(false);
});

it("leaves no global behind for a closure's variable that is only written to", () => {
  expect(moves('((kept) => () => { kept = work(cost) })()')).toBe(true);
  expect('kept' in globalThis).toBe(false);
});
