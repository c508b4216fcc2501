import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { serveFolder } from '../../demo/static-server.js';
import { launch } from './browsers.js';
import { WAIT_LIMIT_MS } from './limits.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Gives a suite one browser and one server. `open` makes a tab, by default in a fresh profile. Those are closed after the test unless `keepTabs`. */
export function useBrowser(name, folder = ROOT, { keepTabs = false } = {}) {
  const pages = new Map([['/favicon.ico', { body: '' }]]);
  let browser;
  let server;
  let profiles = [];
  beforeAll(async () => {
    server = await serveFolder(folder, { pages });
    browser = await launch(name);
  });
  afterEach(async () => {
    if (keepTabs) return;
    for (const profile of profiles) await profile.close();
    profiles = [];
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  async function newProfile(options) {
    profiles.push(await browser.createBrowserContext(options));
    return profiles.at(-1);
  }

  async function open(address, prepare, profile) {
    const page = Object.assign(await (profile ?? (await newProfile())).newPage(), { logs: [], errors: [] });
    page.setDefaultTimeout(WAIT_LIMIT_MS);
    page.on('console', (message) => page.logs.push({ type: message.type(), text: message.text() }));
    page.on('pageerror', (error) => page.errors.push(error.message));
    await prepare?.(page);
    await page.goto(new URL(address, server.origin).href);
    return page;
  }

  function openHtml(html, headers) {
    pages.set('/page.html', { body: `<!doctype html>${html}`, headers });
    return open('/page.html');
  }

  return { open, openHtml, newProfile, pages };
}
