// Stop, the clipboard and downloads in Safari's engine.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { buildPlayground } from '../../demo/build.js';
import { serveFolder } from '../../demo/static-server.js';
import { linkTo } from '../support/playground.js';
import { CONTROL, openInWebKit } from '../support/webkit.js';

const folder = mkdtempSync(join(tmpdir(), 'timer-webkit-'));
let server;
beforeAll(async () => {
  await buildPlayground(folder);
  server = await serveFolder(folder);
});
afterAll(() => {
  server?.close();
  // The browser's last processes may still be writing their caches.
  rmSync(folder, { recursive: true, maxRetries: 10 });
});

const expectValue = (page, code, pattern) => expect.poll(() => page.evaluate(code)).toMatch(pattern);
const expectNotice = (page, pattern) => expectValue(page, 'notice.textContent', pattern);

async function start(code) {
  const page = await openInWebKit(server.origin + linkTo([code]), folder);
  await expect.poll(() => page.evaluate('visiting.hidden')).toBe(false);
  await page.click('#run');
  return page;
}

it('stops a loop in a worker', async () => {
  const page = await start('for (;;);');
  // Time for the loop to start, since it can't say that it has.
  await sleep(1000);
  await page.click('#stop');
  await expectNotice(page, /Stopped/);
  expect(await page.evaluate('stage.childElementCount')).toBe(0);
});

it('copies a link and Markdown, and downloads both reports', async () => {
  const page = await start('return 1');
  await expectNotice(page, /Finished/);
  await page.evaluate(
    "document.body.append(Object.assign(document.createElement('textarea'), { id: 'paste' }))",
  );
  for (const [button, notice, pasted] of [
    ['#copy-link', /Copied the share link/, /^http.*#v1\./],
    ['#copy-markdown', /Copied the Markdown/, /\| name /],
  ]) {
    await page.click(button);
    await expectNotice(page, notice);
    await page.type('#paste', `${CONTROL}v`);
    await expectValue(page, 'paste.value', pasted);
  }
  for (const kind of ['json', 'html']) {
    const path = join(folder, `Linked.${kind}`);
    await page.click(`#download-${kind}`);
    await expect.poll(() => (existsSync(path) ? readFileSync(path, 'utf8') : '')).toContain('case 0');
  }
});
