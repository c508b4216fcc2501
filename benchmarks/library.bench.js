// The library's own costs: `npm run bench -- --against HEAD~1` says whether a change moved them.
import { bench, suite } from 'timer-js/bench';
import { format, timeFunction } from '../dist/index.js';

const ONE_CALL = { calls: 1, quiet: true };
const records = Array.from({ length: 50_000 }, (_, id) => ({ id, name: `user ${id}` }));
const floats = records.map(({ id }) => id + 0.5);
const lengthOf = (list) => list.length;

suite('the guard', { rivals: false }, () => {
  bench('50,000 records', () => timeFunction(lengthOf, [records], ONE_CALL).length);
  bench('50,000 floats', () => timeFunction(lengthOf, [floats], ONE_CALL).length);
});

const rows = Array.from({ length: 20 }, (_, i) => ({
  name: `function ${i}`,
  nsPerCall: 100 * (i + 1),
  opsPerSec: 1e7 / (i + 1),
  overheadNs: 3,
  margin: 0.03,
  relative: i + 1,
  relativeMargin: 0.04,
  verdict: i === 0 ? 'fastest' : 'slower',
  preview: '1',
  notes: [],
}));

suite('format', { rivals: false }, () => {
  for (const kind of ['markdown', 'html']) bench(kind, () => format(rows, kind));
});
