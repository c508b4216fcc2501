import { expect, it } from 'vitest';
import { withDoubts } from '../../../src/engine/analyse/doubts.ts';
import { format } from '../../../src/index.ts';
import { row } from '../../support/rows.js';

const noted = (bias, maxBias) => ({
  notes: [{ code: 'shared-state', message: 'It errs. Mend it.', bias, maxBias }],
});
const [low, high, either] = ['low', 'high', 'either'].map((bias) => noted(bias));
const winner = (more) => row('a', 100, more);
const loser = (ns, more) => row(`b${ns}`, ns, { relative: ns / 100, verdict: 'slower', ...more });
const tied = (name, more) => row(name, 100, { verdict: 'tied', ...more });
const STANDS = ['fastest', 'slower'];
const UNSURE = ['unsure', 'unsure'];

it.each([
  ['the winner reads too high', [winner(high), loser(300)], STANDS],
  ['the loser reads too low', [winner(), loser(300, low)], STANDS],
  ['the winner reads too low', [winner(low), loser(300)], UNSURE],
  ['the loser reads too high', [winner(), loser(300, high)], UNSURE],
  ['the loser may be off either way', [winner(), loser(300, either)], UNSURE],
  ['the doubt is smaller than the gap', [winner(noted('low', 2)), loser(300)], STANDS],
  ['two doubts add up to the gap', [winner(noted('low', 2)), loser(300, noted('high', 1.5))], UNSURE],
  ['a third is behind whatever the doubt', [winner(low), loser(200), loser(300)], [...UNSURE, 'slower']],
  ['a third may be ahead of both', [winner(), loser(200), loser(300, high)], ['unsure', 'slower', 'unsure']],
  ['a tie rests on a bent figure', [tied('a', low), tied('b')], UNSURE],
  ['a row behind a tie reads too low', [tied('a'), tied('b'), loser(300, low)], ['tied', 'tied', 'slower']],
  ['a lone figure may be anything', [winner(low)], ['unsure']],
  ['a lone figure has known bounds', [winner(noted('low', 2))], ['fastest']],
])('gives the verdicts that are known when %s', (_, given, verdicts) => {
  const rows = withDoubts(given);
  const isUnsure = verdicts.includes('unsure');
  expect(rows.map(({ verdict }) => verdict)).toEqual(verdicts);
  expect(rows.flatMap(({ notes }) => notes).every(({ harmless }) => harmless)).toBe(!isUnsure);
  expect(/^No verdict\. [\w ]+ errs\. Mend it\.$/m.test(format(rows))).toBe(isUnsure);
  expect(format(rows).match(/errs/g)).toHaveLength(1);
  expect(withDoubts(rows)).toEqual(rows);
});

it('names the note that could change the winner, and not one that could only widen its lead', () => {
  const slowed = { notes: [{ code: 'debugger', message: 'It is slowed.', bias: 'high' }] };
  expect(format(withDoubts([winner(slowed), loser(300, either)]))).toMatch(
    /No verdict\. b300 errs\. Mend it\.\n.*\[1] debugger: It is slowed\./s,
  );
});

it('keeps the verdict of rivals that return different things, and says that they do', () => {
  const differs = { notes: [{ code: 'different-result', message: 'Results differ.' }] };
  expect(format(withDoubts([winner(differs), loser(300, differs)]))).toContain(
    'a is fastest: b300 is 3× slower. Their results differ.\n',
  );
});

it('withholds only the verdicts of a sweep that are in doubt, and the growth that rests on them', () => {
  const cell = (n, more) => withDoubts([winner({ params: { n }, ...more }), loser(300, { params: { n } })]);
  expect(format([...cell(1), ...cell(2, low), ...cell(4)])).toContain(
    'a is fastest wherever there is a clear winner.\nGrowth with n: b300 flat (~n^0).\nNo verdict at n=2. a errs.',
  );
});

it('withholds the winner of stored rows whose notes have no bias', () => {
  const stored = [winner({ notes: [{ code: 'lazy-result', message: 'Returned an iterator.' }] }), loser(300)];
  expect(format(stored)).toContain('No verdict. Returned an iterator.');
  expect(JSON.parse(format(stored, 'json')).rows).toEqual(stored);
});
