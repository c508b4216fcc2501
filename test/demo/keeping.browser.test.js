// Nothing that was typed or saved goes without a question.
import { describe, expect, it } from 'vitest';
import { BROWSERS, FIRST_BROWSER } from '../support/browsers.js';
import {
  comparisonInAddress,
  expectCode,
  expectNotice,
  linkTo,
  run,
  stored,
  text,
  texts,
  usePlayground,
  write,
} from '../support/playground.js';

const LINK = linkTo(['return 1'], { setup: '1' });
const EXAMPLE = '#examples button:last-child';
/** Stands for a tab that was frozen while the others worked. */
const DEAF = "addEventListener('storage', (event) => event.stopImmediatePropagation())";

const setupOf = (page) => text(page, '.cm-content');
const entry = async (page, key) => JSON.parse((await stored(page))[`timer-js:${key}`] ?? 'null');
/** A browser hands storage on to its other tabs a moment later. */
const seesDraft = (page, setup) =>
  expect.poll(async () => (await entry(page, 'draft'))?.comparison.setup).toBe(setup);
const asksBeforeClosing = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function writeIn(page, index, code) {
  await page.bringToFront();
  await write(page, index, code);
}

describe.each(BROWSERS)('%s', (name) => {
  const { open, visit } = usePlayground(name);

  describe.runIf(name === FIRST_BROWSER)('with a link open in a second tab while the draft is edited', () => {
    async function twoTabs() {
      const first = await open();
      const second = await visit(LINK, DEAF, first.browserContext());
      await writeIn(first, 0, 'let newer;');
      await second.bringToFront();
      await seesDraft(second, 'let newer;');
      return second;
    }

    it('asks before the link replaces the draft', async () => {
      const page = Object.assign(await twoTabs(), { answer: false });
      await page.click('#adopt');
      expect(page.questions).toEqual([expect.stringMatching(/^Discard your draft\?/)]);
      await seesDraft(page, 'let newer;');
      page.answer = true;
      await page.click('#adopt');
      await seesDraft(page, '1');
    });

    it('goes back to the newer draft', async () => {
      const page = await twoTabs();
      await page.click('#leave');
      expect([await setupOf(page), page.questions]).toEqual(['let newer;', []]);
    });
  });

  it('shows one draft in two tabs, with the edits of both', async () => {
    const first = await open();
    const second = await open('/', '', first.browserContext());
    await writeIn(first, 0, 'let a;');
    await expect.poll(() => setupOf(second)).toBe('let a;');
    await writeIn(second, 1, 'return a');
    await expectCode(first, ['let a;', 'return a', 'return [...input].pop();']);
    expect(Object.keys(await stored(first))).toEqual(['timer-js:draft']);
  });

  it("saves the other tab's draft when a tab that missed it is edited", async () => {
    const first = await open();
    const second = await open('/', DEAF, first.browserContext());
    await writeIn(first, 0, 'let a;');
    await seesDraft(second, 'let a;');
    await writeIn(second, 0, 'let b;');
    expect(await text(second, '#notice')).toContain('saved as "Last item of an array (other tab)"');
    await second.click('#saved .open');
    expect([await setupOf(second), second.questions.length]).toEqual(['let a;', 1]);
  });

  describe('edits to a shared comparison', () => {
    async function edited() {
      const page = Object.assign(await visit(LINK), { answer: false });
      await write(page, 1, 'return 2');
      return page;
    }

    const addressHoldsEdits = (page) =>
      expect.poll(async () => (await comparisonInAddress(page)).cases?.[0].code).toBe('return 2');

    it.each([
      ['an example', (page) => page.click(EXAMPLE)],
      ['New', (page) => page.click('#new')],
      ['the draft', (page) => page.click('#leave')],
      ['another link', (page) => page.evaluate((link) => location.assign(link), linkTo(['return 3']))],
      ['an address with no link', (page) => page.evaluate("location.hash = ''")],
    ])('are not left for %s without a question', async (_, leave) => {
      const page = await edited();
      await addressHoldsEdits(page);
      await leave(page);
      await expect
        .poll(() => page.questions)
        .toEqual([expect.stringContaining('edits to the shared comparison')]);
      await expectCode(page, ['1', 'return 2']);
      await addressHoldsEdits(page);
      page.answer = true;
      await leave(page);
      await expect.poll(() => texts(page, '.cm-content')).not.toContain('return 2');
    });

    it('are still asked about after a reload', async () => {
      const page = await edited();
      await addressHoldsEdits(page);
      await page.reload();
      await expectCode(page, ['1', 'return 2']);
      await page.click(EXAMPLE);
      expect(page.questions).toHaveLength(1);
    });

    it.each(['#save', '#adopt'])('hold the tab open until %s has kept them', async (button) => {
      const page = await edited();
      expect(await asksBeforeClosing(page)).toBe(true);
      await page.click(button);
      expect([await asksBeforeClosing(page), page.questions]).toEqual([false, []]);
    });
  });

  it.runIf(name === FIRST_BROWSER)('asks nothing about a link that was only read and run', async () => {
    const page = await run(await visit(LINK));
    expect(await asksBeforeClosing(page)).toBe(false);
    await page.click(EXAMPLE);
    expect(page.questions).toEqual([]);
  });

  it('holds the tab open while storage refuses the draft', async () => {
    const page = await open('/', 'Storage.prototype.setItem = () => { throw new Error() }');
    expect(await asksBeforeClosing(page)).toBe(false);
    await write(page, 0, 'let mine;');
    expect(await asksBeforeClosing(page)).toBe(true);
  });

  it.runIf(name === FIRST_BROWSER)(
    'keeps a saved result when the same code is saved with none, and asks before it takes a new one',
    async () => {
      const page = await run(await visit(LINK));
      await page.click('#save');
      const first = await entry(page, 'saved:Linked');
      await page.reload();
      await page.waitForSelector('#visiting:not([hidden])');
      await page.click('#save');
      await expectNotice(page, /with the result that it had/);
      expect([await entry(page, 'saved:Linked'), page.questions]).toEqual([first, []]);
      Object.assign(await run(page), { answer: false });
      await page.click('#save');
      expect([await entry(page, 'saved:Linked'), page.questions.length]).toEqual([first, 1]);
      page.answer = true;
      await page.click('#save');
      expect((await entry(page, 'saved:Linked')).result).not.toEqual(first.result);
    },
  );

  it('asks before a saved entry replaces a newer result, and only then', async () => {
    const page = await run(await open());
    for (const button of ['#save', '#saved .open']) await page.click(button);
    expect(page.questions).toEqual([]);
    Object.assign(await run(page), { answer: false });
    const newer = await entry(page, 'draft');
    for (const button of ['#saved .open', EXAMPLE]) await page.click(button);
    expect(page.questions).toEqual(Array(2).fill(expect.stringContaining('the result of your last run')));
    expect(await entry(page, 'draft')).toEqual(newer);
    page.answer = true;
    await page.click('#saved .open');
    expect(await entry(page, 'draft')).toEqual(await entry(page, 'saved:Last item of an array'));
  });

  it.runIf(name === FIRST_BROWSER)('asks nothing about the result of an example', async () => {
    const page = await run(await open());
    await page.click(EXAMPLE);
    expect(page.questions).toEqual([]);
  });

  it.runIf(name === FIRST_BROWSER)('asks before it removes a case that has only a name', async () => {
    const page = Object.assign(await open(), { answer: false });
    await page.click('#add-case');
    await page.keyboard.type('to do');
    await page.click('.case:last-child button');
    expect([page.questions.length, await text(page, '.case:last-child input')]).toEqual([1, 'to do']);
  });
});
