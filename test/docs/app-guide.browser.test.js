import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { useBrowser } from '../support/browser-suite.js';
import { blocksIn, expectShown, readPage } from '../support/manual.js';
import { RACE_ROUNDS, serveApp, useSearchBox } from '../support/vite-apps.js';

const PAGE = 'docs/guides/app.md';
const [config, rank, race, paste, watch, compare] = blocksIn(readPage(PAGE));
const browser = useBrowser('chromium');

it('finds the slow function, races a rewrite and copies the report', async () => {
  const plugin = new URL('../../dist/vite.js', import.meta.url).href;
  const configure = (root) =>
    writeFileSync(join(root, config.file), config.code.replace('timer-js/vite', plugin));
  const app = await serveApp('react', configure, { configFile: undefined, plugins: [] });
  onTestFinished(() => app.close());
  // With no console.table, tables are printed as text.
  const asText = (tab) => tab.evaluateOnNewDocument('console.table = undefined; copy = (text) => text');
  const page = await browser.open(app.url, asText);
  await page.waitForSelector('li');
  page.logs.length = 0;
  const printed = () => page.logs.map(({ text }) => text.replace(/^%c%s \S+ /, '')).join('\n');
  await page.evaluate(rank.code);
  await useSearchBox(page, 10);
  await expect.poll(printed).toContain(race.code.trim().split('\n').at(-1));
  expectShown(PAGE, rank, printed());
  await page.evaluate(race.code);
  await useSearchBox(page, RACE_ROUNDS);
  expectShown(PAGE, paste, await page.evaluate(paste.code));
  expect(page.errors).toEqual([]);
});

it('has the steps of the demo page for an app without Vite', async () => {
  const page = await browser.open('/demo/filter.html');
  await page.addScriptTag({ content: watch.code });
  await page.type('#query', 'Oak');
  expect((await page.evaluate(compare.code)).map((row) => row.error ?? row.name)).toEqual(['search', 'mine']);
});
