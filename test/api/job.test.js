import { expect, it } from 'vitest';
import { timeJob } from '../../src/api/job.ts';
import { checkOptions } from '../../src/engine/check/options.ts';
import { Session } from '../../src/engine/session/session.ts';
import { codesOf, simulate } from '../support/simulation.js';

it.each([
  ['a comparison', undefined],
  ['a sweep', { combinations: [{ n: 1 }], makeArgs: () => [] }],
])('keeps a doubt that a function brings from an earlier trial, in %s', (_, grid) => {
  const sim = simulate();
  const session = new Session('test', checkOptions('test', sim.options));
  const notes = () => [{ code: 'interference', message: 'They slow each other.', bias: 'either' }];
  const subjects = [
    { name: 'a', fn: sim.costing(0.2), notes },
    { name: 'b', fn: sim.costing(0.1) },
  ];
  const samples = session.run(timeJob(session, { subjects, args: [], grid }), false);
  expect(samples.map(({ row }) => [row.verdict, ...codesOf(row)])).toEqual([
    ['unsure', 'interference'],
    ['unsure'],
  ]);
});
