// Each engine needs its own way to tell a Proxy.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { ROOT, useBrowser } from '../support/browser-suite.js';
import { BROWSERS, findProgram } from '../support/browsers.js';

function watchProxies() {
  const traps = [];
  const handler = new Proxy(
    {},
    {
      get:
        (_, trap) =>
        (...args) =>
          traps.push(trap) && Reflect[trap](...args),
    },
  );
  const [list, record] = [[3, 1], { a: 1 }].map((target) => new Proxy(target, handler));
  const plain = { list, numbers: [1] };
  const watch = globalThis.timer.watch((...args) => [args]);
  watch.fn(record, plain, Object.create(record));
  plain.numbers.push(2);
  const seen = [...traps];
  const [[first, copy]] = watch.inputs;
  return JSON.stringify([seen, first === record, copy.list === list, copy.numbers]);
}

const EXPECTED = '[[],true,true,[1]]';

describe.each(BROWSERS)('in %s', (name) => {
  const browser = useBrowser(name);

  it('runs no trap, and copies what is plain', async () => {
    const page = await browser.openHtml('<script src="/dist/timer.min.js"></script>');
    expect(await page.evaluate(`(${watchProxies})()`)).toBe(EXPECTED);
  });
});

it('does the same in JavaScriptCore', () => {
  const script = `load('dist/timer.min.js'); print((${watchProxies})())`;
  expect(String(execFileSync(findProgram('jsc'), ['-e', script], { cwd: ROOT }))).toContain(EXPECTED);
});
