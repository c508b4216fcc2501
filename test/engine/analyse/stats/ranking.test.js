import { expect, it } from 'vitest';
import { noErrors } from '../../../../src/engine/analyse/stats/blocks.ts';
import { netCost, overheadOf } from '../../../../src/engine/analyse/stats/net.ts';
import { rank } from '../../../../src/engine/analyse/stats/ranking.ts';

const OVERHEAD_NS = 4;

/** A function that costs `ns`, with this relative standard error. */
function costing(ns, { error = 0, degrees = 19, ...more } = {}) {
  const gross = {
    callMs: (ns + OVERHEAD_NS) / 1e6,
    errors: noErrors(),
    ownVariance: error ** 2,
    roundingMs: 0,
    degrees,
  };
  return { net: netCost(gross, overheadOf([OVERHEAD_NS / 1e6])), parts: [], ...more };
}
const verdictsOf = (...all) => rank(all).map(({ verdict }) => verdict);

it.each([
  ['a lone function', [costing(100)], ['fastest']],
  ['a gap of 10%', [costing(1100), costing(1000)], ['slower', 'fastest']],
  ['a gap of 5%, which the engine alone can make', [costing(1050), costing(1000)], ['tied', 'tied']],
  ['a gap of 20% in noise of 10%', [costing(1200, { error: 0.1 }), costing(1000)], ['tied', 'tied']],
  ['two leaders and a straggler', [costing(1000), costing(2000), costing(1010)], ['tied', 'slower', 'tied']],
  ['two at the floor', [costing(0), costing(1), costing(9)], ['tied', 'tied', 'slower']],
  ['a gap of 1 ns between tiny costs', [costing(2), costing(3)], ['fastest', 'slower']],
  [
    'a gap of 5× in any noise',
    [costing(5000, { error: 9, degrees: 1 }), costing(1000, { error: 9 })],
    ['slower', 'fastest'],
  ],
])('ranks %s', (_, all, verdicts) => expect(verdictsOf(...all)).toEqual(verdicts));

it('asks for a wider gap among many', () => {
  const among = (count) =>
    verdictsOf(costing(1115, { error: 0.025 }), ...Array.from({ length: count }, () => costing(1000)))[0];
  expect([among(1), among(30)]).toEqual(['slower', 'tied']);
});

it('gives each ratio and gap against the best', () => {
  expect(rank([costing(3000), costing(1000)])).toMatchObject([
    { relative: expect.closeTo(3), gapMs: expect.closeTo(2e-3, 6), relativeMargin: expect.closeTo(0.04) },
    { relative: 1, gapMs: 0, relativeMargin: 0 },
  ]);
});
