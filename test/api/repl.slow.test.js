import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const LIBRARY = JSON.stringify(fileURLToPath(new URL('../../dist/index.cjs', import.meta.url)));
const typed = (...lines) =>
  execFileSync(process.execPath, ['-i'], {
    input: `void (timer = require(${LIBRARY}))\n${lines.join('\n')}\n`,
    encoding: 'utf8',
  });

it.each([
  'timer.timeFunction([(s) => [...s], (s) => s.split("")], "abc", { duration: 30 })',
  'timer.sweep((n) => new Array(n), { n: [1, 9] }, ({ n }) => n, { duration: 10 })',
])("keeps the answer in view in Node's REPL, and the rows at hand: %s", (call) => {
  const [answer, after] = typed(call, '_', 'Object.getOwnPropertySymbols(_)').split(
    '[ 2 rows: type _ to see all ]',
  );
  expect(answer.split('\n').length).toBeLessThan(24);
  expect(after).toMatch(/nsPerCall.*> \[]\n/s);
});
