import { readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser-suite.js';
import { APPS, RACE_ROUNDS, REWRITE, serveApp, useSearchBox } from '../support/vite-apps.js';

const browser = useBrowser('chromium');
const textOf = (page, selector) => page.$eval(selector, (element) => element.value || element.textContent);
const printed = (page) => page.logs.map(({ text }) => text).join('\n');

const COMPONENTS = {
  react: { file: 'App.tsx', functions: ['App', 'Heading', 'Row.callback'] },
  vue: { file: 'App.vue', functions: ['_sfc_render', 'firstPage', 'shown.callback'] },
  svelte: { file: 'App.svelte', functions: ['effects', 'firstPage', 'shown.callback'] },
};

describe.each(APPS)('a %s app', (name) => {
  let app;
  beforeAll(async () => {
    app = await serveApp(name);
  });
  afterAll(() => app?.close());

  async function open() {
    const page = await browser.open(app.url);
    await page.waitForSelector('li');
    return page;
  }

  function edit(file, from, to) {
    const path = join(app.root, 'src', file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  }

  it('goes from a slow page to a pull request in three commands', async () => {
    const page = await open();
    await page.evaluate("timer.watch('src/**')");
    await useSearchBox(page, 10);
    await expect.poll(() => printed(page)).toContain("watch('src/select.ts#filterSort')");
    const [line] = /w = timer\.watch.*#filterSort.*/.exec(printed(page));
    await page.evaluate(line.replace('{ mine }', `{ mine: ${REWRITE} }`));
    await useSearchBox(page, RACE_ROUNDS);
    await expect.poll(() => printed(page)).toMatch(/mine is fastest.*For a pull request/s);
    const markdown = await page.evaluate(/copy\((.*)\)/.exec(printed(page))[1]);
    expect(markdown).toMatch(
      /^### .*filterSort.*\| mine .*mine is fastest: filterSort is .*Chromium \d+ on \d+ inputs/s,
    );
    expect([page.errors, printed(page).match(/mounted/g).length]).toEqual([[], 1]);
  });

  it("reaches components' own functions, and keeps a wrong shadow from the page", async () => {
    const page = await open();
    await page.evaluate("all = timer.watch('src/App.*')");
    await page.evaluate("w = timer.watch('#filterSort').race({ wrong: () => [] }, { shadow: true })");
    await page.type('input', 'alan');
    const [called, report] = await page.evaluate('[all.stop().filter((one) => one.calls), w.stop()]');
    expect(called.map((one) => one.name.split('#')[1]).sort()).toEqual(COMPONENTS[name].functions);
    // Vue's list is a Proxy, which can't be protected from a rival.
    expect(report.unshadowed).toBe(name === 'vue' ? 4 : 0);
    expect(printed(page)).toMatch(name === 'vue' ? /held a Proxy/ : /Results differ on .*"a"\)/);
    expect(await textOf(page, 'li')).toMatch(/^Alan /);
  });

  it('maps a line back to its source', async () => {
    const { code, map } = await app.server.transformRequest('/src/select.ts');
    const before = code.slice(0, code.indexOf('normalise(query)')).split('\n');
    const found = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
    const source = readFileSync(join(app.root, 'src/select.ts'), 'utf8').split('\n');
    expect(source[found.originalLine].slice(found.originalColumn)).toBe('normalise(query);');
  });

  it('builds for production with none of it', async () => {
    const { output } = await build({ ...app.config(), build: { write: false, minify: false } });
    const text = output.map(({ code, source }) => code ?? source).join('');
    expect(text).toContain('filterSort');
    expect(text).not.toMatch(/__timer|timer-js/);
  });

  it('reloads hot, with its state, and the watch goes on', async () => {
    const page = await open();
    await page.evaluate("w = timer.watch('src/select.ts#summary')");
    await page.type('input', 'ada');
    edit(COMPONENTS[name].file, '<h1>People', '<h1>Folk');
    await expect.poll(() => textOf(page, 'h1')).toBe('Folk');
    // Svelte itself starts a reloaded component anew.
    if (name !== 'svelte') expect(await textOf(page, 'input')).toBe('ada');
    edit('select.ts', '} people`', '} found`');
    await expect.poll(() => textOf(page, 'p')).toContain('found');
    const { calls } = await page.evaluate('w.report()');
    await page.type('input', ' ');
    expect((await page.evaluate('w.stop()')).calls).toBe(calls + 1);
    expect(printed(page)).toContain('reloaded during the watch');
  });
});

describe('in a page', () => {
  // The instance is made at load, or a profile would now and then catch its constructor.
  const SOURCE = `const spin = (ms) => { for (const end = performance.now() + ms; performance.now() < end; ); };
    const hold = (fn) => fn, held = hold(() => spin(30));
    class Grid { paint() { spin(30) } onClick = () => spin(30) }
    const grid = new Grid();
    export const arrow = () => [held(), grid.paint(), grid.onClick()];`;
  let app;
  beforeAll(async () => {
    app = await serveApp('react', (root) => writeFileSync(join(root, 'src/named.js'), SOURCE));
  });
  afterAll(() => app?.close());

  async function open() {
    const page = await browser.open(app.url);
    await page.waitForSelector('li');
    await page.evaluate("import('/src/named.js').then(({ arrow }) => void (window.arrow = arrow))");
    return page;
  }

  it('functions have their own names in a profile', async () => {
    const page = await open();
    const protocol = await page.createCDPSession();
    for (const command of ['enable', 'start']) await protocol.send(`Profiler.${command}`);
    await page.evaluate('arrow()');
    const { nodes } = (await protocol.send('Profiler.stop')).profile;
    const names = nodes.flatMap(({ callFrame: { url, functionName } }) =>
      url.includes('named.js') ? functionName : [],
    );
    expect([...new Set(names)].sort()).toEqual(['', 'arrow', 'onClick', 'paint', 'spin']);
  });

  it('a ranking counts the tasks that call nothing that it watches', async () => {
    const page = await open();
    const reports = await page.evaluate(`(async () => {
      const watch = timer.watch('src/named.js'), pause = () => new Promise((resolve) => setTimeout(resolve, 50));
      arrow();
      await pause();
      for (const end = performance.now() + 2000; performance.now() < end; );
      await pause();
      return watch.stop();
    })()`);
    expect(reports[0].selfMs / reports[0].busyShare).toBeGreaterThan(reports[0].selfMs + 1900);
    expect(printed(page)).toMatch(/No culprit: .*Performance panel/s);
  });

  it('a ranking puts the time of slow frames down to layout', async () => {
    const page = await open();
    await page.evaluate(`(async () => {
      const app = { grow: () => (document.body.style.width = 300 + Math.random() * 400 + 'px') };
      const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
      document.body.innerHTML = '<b>a </b><i>b </i>'.repeat(40_000);
      await frame();
      const watch = timer.watch(app);
      for (let i = 0; i < 5; i++) await frame(app.grow());
      watch.stop();
    })()`);
    await expect.poll(() => printed(page)).toContain('Most of the rest was style, layout and paint.');
  });
});
