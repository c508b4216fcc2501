// What an attached debugger does, and what a page can tell of memory.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../../support/browser-suite.js';
import { BROWSERS } from '../../support/browsers.js';

const PAGE = `<script src="/dist/timer.min.js"></script><script>
  const spin = (n) => { let x = 1; for (let i = 0; i < n; i++) x = (x * 3) ^ i; return x; };
  const manyAwaits = async () => { for (let i = 0; i < 300; i++) await i; };
  async function marked() {
    const rows = await timer.timeFunction({
      awaits: async (x) => { await x; await x; },
      helper: () => manyAwaits(),
      chains: (x) => { Promise.resolve(x).then(() => {}); },
      plain: () => { spin(100); },
      busy: async () => { spin(3e5); },
      sleeps: () => new Promise((resolve) => setTimeout(resolve, 5)),
    }, 1, { duration: 500, quiet: true });
    return rows.filter(({ notes }) => notes.some(({ code }) => code === 'debugger')).map(({ name }) => name);
  }
  const weighed = () => timer
    .timeFunction([(n) => n + 1, (n) => new Array(n), (n) => new Uint8Array(n * 1000)], 1000, { memory: true, quiet: true })
    .map(({ bytesPerCall, notes }) => bytesPerCall ?? notes.find(({ code }) => code === 'unknown-bytes').code);
</script>`;

describe.each(BROWSERS)('%s', (name) => {
  const { openHtml } = useBrowser(name);

  // So large a layout that the first two readings show it, and a stall could only add to them.
  it('notes a layout that is left for later', async () => {
    const page = await openHtml(
      `${PAGE}<div id="box">${`<p>${'Lorem ipsum dolor sit amet. '.repeat(20)}</p>`.repeat(2000)}</div>`,
    );
    const [row] = await page.evaluate(
      "{ let i = 0; timer.timeFunction(() => { box.style.width = 200 + (i++ % 997) + 'px'; }, [], { quiet: true }) }",
    );
    expect(row.notes).toContainEqual({
      code: 'deferred-work',
      message: expect.stringContaining('offsetHeight'),
    });
  });
});

describe('chromium', () => {
  const { openHtml } = useBrowser('chromium');

  it('marks the rows that a debugger inflates, and only while it is attached', async () => {
    const page = await openHtml(PAGE);
    expect(await page.evaluate('marked()')).toEqual([]);
    const devtools = await page.createCDPSession();
    await devtools.send('Debugger.enable');
    await devtools.send('Debugger.setAsyncCallStackDepth', { maxDepth: 32 });
    expect(await page.evaluate('marked()')).toEqual(['awaits', 'helper', 'chains']);
    await devtools.detach();
    expect(await page.evaluate('marked()')).toEqual([]);
  });

  // A small object is 8 bytes larger until its function is optimised, so exact sizes are left to the benchmark.
  it('counts bytes per call', async () => {
    const page = await openHtml(PAGE);
    expect(await page.evaluate('weighed()')).toEqual([0, expect.closeTo(4e3, -3), expect.closeTo(1e6, -5)]);
  });
});

describe('firefox', () => {
  const { openHtml } = useBrowser('firefox');

  it('has no debugger note without a debugger, and no figure for bytes', async () => {
    const page = await openHtml(PAGE);
    expect(await page.evaluate('marked()')).toEqual([]);
    expect(await page.evaluate('weighed()')).toEqual(new Array(3).fill('unknown-bytes'));
  });
});
