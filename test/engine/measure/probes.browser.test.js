// What a page can tell of layout and of memory.
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../../support/browser-suite.js';
import { BROWSERS } from '../../support/browsers.js';

const PAGE = `<script src="/dist/timer.min.js"></script><script>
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
    expect(row.notes.find(({ code }) => code === 'deferred-work')).toMatchObject({
      bias: 'low',
      message: expect.stringContaining('offsetHeight'),
    });
  });
});

describe('chromium', () => {
  const { openHtml } = useBrowser('chromium');

  // A small object is 8 bytes larger until its function is optimised, so exact sizes are left to the benchmark.
  it('counts bytes per call', async () => {
    const page = await openHtml(PAGE);
    expect(await page.evaluate('weighed()')).toEqual([0, expect.closeTo(4e3, -3), expect.closeTo(1e6, -5)]);
  });
});

describe('firefox', () => {
  const { openHtml } = useBrowser('firefox');

  it('has no figure for bytes', async () => {
    const page = await openHtml(PAGE);
    expect(await page.evaluate('weighed()')).toEqual(new Array(3).fill('unknown-bytes'));
  });
});
