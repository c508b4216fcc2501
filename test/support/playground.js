// Drives a fresh build of the playground.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import { afterAll, beforeAll, expect } from 'vitest';
import { buildPlayground } from '../../demo/build.js';
import { useBrowser } from './browser-suite.js';

export const texts = (page, selector) =>
  page.$$eval(selector, (all) => all.map((one) => one.value ?? one.textContent.trim()));
export const text = async (page, selector) => (await texts(page, selector))[0];
export const expectNotice = (page, pattern) => expect.poll(() => text(page, '#notice')).toMatch(pattern);
export const expectCode = (page, code) => expect.poll(() => texts(page, '.cm-content')).toEqual(code);
export const stored = (page) => page.evaluate(() => ({ ...localStorage }));

export function linkTo(codes, rest) {
  const cases = codes.map((code, i) => ({ name: `case ${i}`, code }));
  const comparison = { name: 'Linked', setup: '', cases, sandbox: 'worker', ...rest };
  return `/#v1.${deflateSync(JSON.stringify(comparison)).toString('base64url')}`;
}

export async function withControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

export async function comparisonInAddress(page) {
  const hash = await page.evaluate('location.hash');
  return hash && JSON.parse(inflateSync(Buffer.from(hash.slice(4), 'base64url')));
}

export async function write(page, index, code) {
  await (await page.$$('.cm-content'))[index].focus();
  await withControl(page, 'a');
  await page.keyboard.type(code);
}

export async function copied(page, button) {
  await page.$eval('#notice', (notice) => notice.replaceChildren());
  await page.click(button);
  // The text is there before the clipboard answers, and a late answer would replace the next step's notice.
  await expectNotice(page, /^Copied|blocks the clipboard/);
  return text(page, '#copy-by-hand');
}

/** Most tests look at what a run leaves, and not at its figures. */
const BRIEF_MS = 150;

/** A tab lists its `questions`, and gives each its `answer`. */
export function usePlayground(name, { durationMs } = { durationMs: BRIEF_MS }) {
  const folder = mkdtempSync(join(tmpdir(), 'timer-playground-'));
  beforeAll(() => buildPlayground(folder, durationMs));
  afterAll(() => rmSync(folder, { recursive: true }));
  const browser = useBrowser(name, folder);

  async function open(address = '/', beforeLoad = '', profile = undefined) {
    async function prepare(tab) {
      Object.assign(tab, { questions: [], answer: true });
      tab.on('dialog', (dialog) => {
        // Firefox answers this one by itself.
        if (dialog.type() === 'beforeunload') return dialog.accept().catch(() => {});
        tab.questions.push(dialog.message());
        return tab.answer ? dialog.accept() : dialog.dismiss();
      });
      await tab.setViewport({ width: 1280, height: 1200 });
      if (beforeLoad) await tab.evaluateOnNewDocument(`if (window === top) { ${beforeLoad} }`);
    }
    const page = await browser.open(address, prepare, profile);
    await page.waitForSelector('.cm-content');
    return page;
  }

  async function visit(link, ...more) {
    const page = await open(link, ...more);
    await page.waitForSelector('#visiting:not([hidden])');
    return page;
  }

  return { folder, browser, open, visit, runLink: async (...link) => run(await visit(linkTo(...link))) };
}

export async function run(page) {
  await page.click('#run');
  await expectNotice(page, /Finished|Nothing was timed/);
  return page;
}
