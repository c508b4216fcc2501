// Run, Stop, the clipboard and downloads, with the browser's real ones.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { BROWSERS } from '../support/browsers.js';
import {
  copied,
  expectCode,
  expectNotice,
  linkTo,
  run,
  stored,
  text,
  usePlayground,
  withControl,
  write,
} from '../support/playground.js';

// Puppeteer otherwise keeps a sandboxed frame in its page's process, which Chromium does not do for users.
process.env.PUPPETEER_TEST_EXPERIMENTAL_CHROME_FEATURES = 'true';

const NO_CLIPBOARD = 'navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject()';

async function pasted(page) {
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('textarea'), { id: 'paste' })),
  );
  await page.focus('#paste');
  await withControl(page, 'v');
  await expect.poll(() => text(page, '#paste')).not.toBe('');
  return page.$eval('#paste', (box) => box.remove() ?? box.value);
}

describe.each(BROWSERS)('%s', (name) => {
  const { folder, browser, open, visit } = usePlayground(name, {});

  it('writes two cases, runs them, stops an endless loop, reloads, and shares', async () => {
    const page = await open();
    const code = [
      'const input = "ab".repeat(500);',
      'return input.split("").length;',
      'return input.length;',
    ];
    await page.click('#new');
    for (const [i, source] of code.entries()) await write(page, i, source);
    await page.click('#run');
    await expectNotice(page, /Finished/);
    expect(await text(page, '#report strong')).toMatch(/B is fastest: A is .* slower/);

    code[2] = 'for (;;);';
    await write(page, 2, code[2]);
    await page.click('#run');
    // Time for the loop to start, since a looping worker can't say that it has.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    await page.click('#stop');
    await expectNotice(page, /Stopped/);
    await expect.poll(() => [page.frames().length, page.workers().length]).toEqual([1, 0]);

    await page.reload();
    await expectCode(page, code);
    expect(await page.$('#result:not([hidden]) #outdated:not([hidden])')).not.toBeNull();

    const visitor = await open(await copied(page, '#copy-link'));
    await expectCode(visitor, code);
    expect([await visitor.$('iframe'), await stored(visitor)]).toEqual([null, {}]);
    expect([...page.errors, ...visitor.errors]).toEqual([]);
  });

  it.each([
    ['a loop in a worker', 'for (;;);', 'worker'],
    ['a case that waits in a frame', 'await new Promise(() => {})', 'frame'],
    ...(name === 'firefox' ? [] : [['a loop in a frame', 'for (;;);', 'frame']]),
  ])('stops %s, and runs again', async (_, code, sandbox) => {
    const page = await visit(linkTo([code], { sandbox }));
    await page.click('#run');
    // Time for the loop to start, since it can't say that it has.
    await sleep(1000);
    await page.click('#stop');
    await expectNotice(page, /Stopped/);
    await write(page, 1, 'return 42');
    expect(await text(await run(page), '#report')).toContain('returned 42');
  });

  it('says beside the DOM switch that Firefox may freeze', async () =>
    expect(await text(await open(), 'label:has(#needs-dom)')).toMatch(/Firefox.*Stop.*may freeze/));

  it('goes on when Enter is pressed twice on Run, and has Stop next in line', async () => {
    const page = await visit(linkTo(['for (;;);']));
    await page.focus('#run');
    for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
    expect(await text(page, '#notice')).toMatch(/^Running/);
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await expectNotice(page, /Stopped/);
    expect(await page.evaluate('document.activeElement.id')).toBe('run');
  });

  it.each([1280, 400])('keeps the progress in view at the foot of a long page, %i px wide', async (width) => {
    const page = await visit(linkTo(Array(12).fill('for (;;);')));
    await page.setViewport({ width, height: 600 });
    await page.$eval('.case:last-child', (card) => card.scrollIntoView());
    const inView = (bar) => {
      const { x, y } = bar.getBoundingClientRect();
      return [scrollY > 600, document.elementFromPoint(x + 9, y + 4) === bar];
    };
    expect(await page.$eval('#progress', inView)).toEqual([true, true]);
  });

  /** Whether both ends of an element's first line can be seen. It runs in the page. */
  function isInView(element) {
    const { left, right, top, width } = element.getBoundingClientRect();
    const inset = Math.min(20, width / 2);
    return [left + inset, right - inset].every((x) =>
      element.contains(document.elementFromPoint(x, top + 6)),
    );
  }

  it.each([
    [360, 640],
    [1280, 500],
  ])(
    'brings the result, and each control that gets the focus, into view at %i by %i',
    async (width, height) => {
      const page = await visit(linkTo(['return 1', 'return 1', 'return 1'], { setup: '\n'.repeat(40) }));
      await page.setViewport({ width, height });
      await page.focus('#name');
      await withControl(page, 'Enter');
      await expectNotice(page, /Finished/);
      expect(await page.$eval('#report p', isInView)).toBe(true);
      await page.focus('#new');
      const shows = `new Promise((done) => setTimeout(done, 10)).then(() => {
      const focused = document.activeElement.closest('.cm-editor') ?? document.activeElement;
      return { name: focused.id || focused.textContent, seen: (${isInView})(focused) } })`;
      const stops = [];
      const tabTo = async (name) => {
        while (stops.length < 200 && stops.at(-1)?.name !== name) {
          await page.keyboard.press('Tab');
          stops.push(await page.evaluate(shows));
        }
      };
      await tabTo('download-benchmark');
      await page.keyboard.down('Shift');
      await tabTo('new');
      expect([stops.at(-1).name, stops.filter(({ seen }) => !seen)]).toEqual(['new', []]);
    },
  );

  it('takes a stale notice and a stale text to copy away at the next edit', async () => {
    const page = await open('/', NO_CLIPBOARD);
    const stale = () =>
      page.evaluate("[notice.textContent, !document.getElementById('copy-by-hand').hidden]");
    await copied(page, '#copy-link');
    await page.click('#save');
    expect(await stale()).toEqual([expect.stringMatching(/^Saved/), true]);
    await write(page, 0, '1');
    expect(await stale()).toEqual(['', false]);
  });

  it('puts a link, a console call and Markdown on the clipboard', async () => {
    const page = await run(await visit(linkTo(['return 1'])));
    for (const [button, start] of [
      ['#copy-link', /^http.*#v1\./],
      ['#copy-call', /^{\s+timer\.timeFunction/],
      ['#copy-markdown', /^\| name /],
    ]) {
      await copied(page, button);
      expect([await text(page, '#notice'), await pasted(page)]).toEqual([
        expect.stringMatching(/^Copied/),
        expect.stringMatching(start),
      ]);
    }
  });

  it('downloads reports, and marks those that are from before an edit', async () => {
    const profile = await browser.newProfile({ downloadBehavior: { policy: 'allow', downloadPath: folder } });
    const page = await run(await visit(linkTo(['return 1']), '', profile));
    async function exported(stem) {
      const contents = [];
      for (const [kind, end] of [
        ['json', '}'],
        ['html', '</div>'],
      ]) {
        const path = join(folder, `${stem}.${kind}`);
        const read = () => (existsSync(path) ? readFileSync(path, 'utf8').trim() : '');
        await page.click(`#download-${kind}`);
        await expect.poll(() => read().endsWith(end)).toBe(true);
        contents.push(read());
      }
      const [json, html] = contents;
      const { rows, outdated = false } = JSON.parse(json);
      const texts = [html, await copied(page, '#copy-markdown')];
      return [rows[0].name, outdated, ...texts.map((one) => one.includes('before the last edit'))];
    }
    expect(await exported('Linked')).toEqual(['case 0', false, false, false]);
    await write(page, 1, 'return 2');
    expect(await exported('Linked-before-the-last-edit')).toEqual(['case 0', true, true, true]);
  });
});
