// Comparisons in a page that has a debugger attached: in a real DevTools window, and then over the protocol.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serveFolder } from '../../demo/static-server.js';
import { ROOT, useBrowser } from '../support/browser-suite.js';
import { launchWithWindow, until } from '../support/devtools.js';

const TAG = '<script src="/dist/timer.min.js"></script>';
const DATA = 'const list = Array.from({ length: 1000 }, (_, i) => i)';
// With no debugger the spread is over five times quicker, and with one it is as much slower. The rival is a built-in,
// since the cost of a callback falls whenever the engine gets round to compiling it.
const RIVALS = '{ spread: (a) => [...a], flat: (a) => a.flat() }';
const CLOSURE = '((own) => ({ spread: () => [...own], flat: () => own.flat() }))(list)';
const MOVED = ['fastest in worker', 'slower in worker'];
const UNSURE = ['unsure in page', 'unsure in page'];
const IN_PAGE = ['fastest in page', 'slower in page'];

it('answers a line in a real DevTools window, and one that must wait for it to close', async () => {
  const server = await serveFolder(ROOT);
  const browser = await launchWithWindow();
  onTestFinished(() => browser.close().then(server.close));
  const tab = await browser.open(`${server.origin}/demo/index.html`);
  await tab.openDevTools();
  await tab.type(DATA);
  await tab.type(`timer.timeFunction(${RIVALS}, [list])`);
  const shown = await tab.shown(/^spread is fastest/);
  expect(shown.filter(({ type }) => type === 'table')).toHaveLength(1);
  await until('the worker to end', async () => (await browser.workers()).length === 0);

  await tab.type(
    `const rows = timer.timeFunction(${CLOSURE}); setInterval(() => { document.title = rows[0].verdict }, 100)`,
  );
  await tab.shown(/^No verdict\..* Close DevTools for 4 s/);
  await tab.closeDevTools();
  await until('the answer', async () => (await tab.title()) === 'fastest');
  await tab.openDevTools();
  await tab.shown(/^name .*\nspread .*\nflat /);
});

describe('chromium', () => {
  const { open, openHtml, pages } = useBrowser('chromium');

  async function attach(page) {
    const session = await page.createCDPSession();
    await session.send('Debugger.enable');
    await page.evaluate(
      `${DATA}; const brief = (rows) => rows.map((row) => row.verdict + ' in ' + row.timedIn)`,
    );
    const workers = async () =>
      (await session.send('Target.getTargets')).targetInfos.filter(({ type }) => type === 'shared_worker');
    return Object.assign(page, { detach: () => session.detach(), sharedWorkers: workers });
  }
  const debugged = async (html = TAG, headers) => attach(await openHtml(html, headers));
  const tablesOf = (page) => page.logs.filter(({ type }) => type === 'table');
  const briefOf = (page, call) => page.evaluate(`Promise.resolve(${call}).then(brief)`);

  it('returns rows at once that name no winner, and writes the answer into them', async () => {
    const page = await debugged();
    const atOnce = `const rows = timer.timeFunction(${RIVALS}, [list]), [first] = rows; brief(rows)`;
    expect(await page.evaluate(atOnce)).toEqual(UNSURE);
    await expect.poll(() => tablesOf(page)).toHaveLength(1);
    expect(await page.evaluate('brief([first, rows[1]])')).toEqual(MOVED);
    expect(await page.evaluate("first.notes.filter(({ code }) => code === 'debugger')")).toEqual([]);
  });

  it.each([
    [
      'hooks',
      `timer.timeAsync({ spread: () => [...held], flat: () => held.flat() }, [], { setup: () => { held = list } })`,
    ],
    ['inputs', `timer.timeAsync(${RIVALS}, undefined, { inputs: [[list], [list.slice(1)]] })`],
    [
      'a quiet async function',
      'timer.timeFunction({ a: async () => [...list], b: async () => list.flat() }, [], { quiet: true })',
    ],
    [
      'a sweep',
      `timer.sweep(${RIVALS}, { n: [1000] }, async ({ n }) => [list.slice(0, n)], { duration: 1000 })`,
    ],
  ])('moves %s', async (_, call) => {
    expect(await briefOf(await debugged(`${TAG}<script>let held</script>`), call)).toEqual(MOVED);
  });

  // Once it has been given a 2, the helper is slow for good, as a deoptimised one is.
  const HELPER = `let spoilt = false; const spin = (ms) => { for (const end = performance.now() + ms; performance.now() < end; ); return 1 };
    const helper = (kind) => spin((spoilt ||= kind === 2) ? 3 / kind : 0.4)`;

  it('gives rivals that share a helper a worker each, and ends them all', async () => {
    const page = await debugged(`${TAG}<script>${HELPER}</script>`);
    const call = 'timer.timeAsync([() => helper(2), () => helper(1)])';
    expect(await briefOf(page, call)).toEqual(MOVED.toReversed());
    await expect.poll(page.sharedWorkers).toEqual([]);
  });

  it('gives a worker each to rivals that show interference, though they name nothing shared', async () => {
    const page = await debugged();
    const spin = (ms) => `for (const end = performance.now() + ${ms}; performance.now() < end; ); return 1`;
    const call = `timer.timeAsync([() => { ${spin('(Reflect.get(Math, "spoilt") ? 3 : 0.1)')} }, () => { Reflect.set(Math, "spoilt", 1); ${spin(1)} }])`;
    expect(await briefOf(page, call)).toEqual(MOVED);
  });

  it('keeps rivals in one worker if one needs what the other leaves', async () => {
    const page = await debugged(`${TAG}<script>const held = {}</script>`);
    const call = 'timer.timeAsync([() => [...(held.list = list)], () => held.list.flat()])';
    expect(await briefOf(page, call)).toEqual(MOVED);
  });

  it("withholds the verdict, and names the runner's command, for rivals that interfere and can't move", async () => {
    const page = await debugged();
    const call = `(() => { ${HELPER}; return timer.timeAsync([() => helper(1), () => helper(2)]) })()`;
    expect(await page.evaluate(`${call}.then((rows) => timer.format(rows))`)).toMatch(
      /No verdict\. .* slow each other\. Time each in fresh processes: npx --no -- timer-js/,
    );
  });

  it('does not repeat a change that cannot be undone, or promise an answer for it', async () => {
    const page = await debugged();
    await page.evaluate(
      'class Stack { #list = []; push(x) { this.#list.push(x) } get size() { return this.#list.length } }',
    );
    const text = await page.evaluate(
      'const stack = new Stack(); timer.format(timer.timeFunction((s) => s.push(1), stack, { duration: 50 }))',
    );
    expect(text).toMatch(/No verdict\. .* can't be undone/);
    expect(text).not.toMatch(/Close DevTools/);
    await page.detach();
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect(await page.evaluate('stack.size')).toBe(1);
  });

  it('moves a demo, with look-alikes', async () => {
    const page = await debugged();
    await page.evaluate('const rows = timer.tests.badCodeExamples()');
    await expect.poll(() => page.evaluate('brief(rows)')).toEqual(MOVED.toReversed());
  });

  const bundled = () =>
    buildSync({
      stdin: { contents: "import * as all from './dist/index.js'; window.timer = all", resolveDir: ROOT },
      bundle: true,
      minify: true,
      keepNames: true,
      target: 'es2019',
      write: false,
    }).outputFiles[0].text;

  it.each([
    ['pasted', () => readFileSync(`${ROOT}dist/timer.js`, 'utf8')],
    ['bundled', bundled],
  ])('moves when the library was %s', async (_, code) => {
    const page = await debugged('');
    await page.evaluate(code());
    expect(await briefOf(page, `timer.timeAsync(${RIVALS}, [list])`)).toEqual(MOVED);
  });

  it('moves from a page that was opened from disk', async () => {
    const page = await attach(await open(new URL('../../demo/index.html', import.meta.url).href));
    expect(await briefOf(page, `timer.timeAsync(${RIVALS}, [list])`)).toEqual(MOVED);
  });

  it.each(['{ worker: false }', '{ calls: 2000 }', '{ clock: () => performance.now() }', '{ quiet: true }'])(
    'stays in the page with %s',
    async (options) => {
      const page = await debugged(
        `${TAG}<script>let workers = 0; SharedWorker = function () { workers++ }</script>`,
      );
      const call = `timer.timeFunction(${RIVALS}, [list], { duration: 100, ...${options} })`;
      expect([await briefOf(page, call), await page.evaluate('workers')]).toEqual([UNSURE, 0]);
    },
  );

  it('evaluates nothing and starts no worker when no debugger is attached', async () => {
    const spies =
      'let used = 0; Function = new Proxy(Function, { construct: () => used++ }); SharedWorker = Function';
    const page = await openHtml(`${TAG}<script>${DATA}; ${spies}</script>`);
    const call = `timer.timeAsync(${RIVALS}, [list]).then(([row]) => [row.verdict, row.timedIn, used])`;
    expect(await page.evaluate(call)).toEqual(['fastest', 'page', 0]);
  });

  it.each([
    ['evaluation', "script-src 'self'"],
    ['workers', "worker-src 'none'"],
  ])('waits for the debugger to leave on a page that forbids %s', async (_, policy) => {
    // From a script of the page, since the protocol bypasses the ban on evaluation.
    pages.set('/app.js', {
      body: `let rows; onhashchange = () => { rows = timer.timeFunction(${RIVALS}, [list]) }`,
    });
    const page = await debugged(`${TAG}<script src="/app.js"></script>`, {
      'content-security-policy': policy,
    });
    await page.evaluate("location.hash = 'go'");
    await expect.poll(() => tablesOf(page)).toHaveLength(1);
    expect(await page.evaluate('brief(rows)')).toEqual(UNSURE);
    await page.detach();
    await expect.poll(() => page.evaluate('brief(rows)')).toEqual(IN_PAGE);
    expect(page.errors).toEqual([]);
  });

  it('times it in the page after all if it fails only in the worker', async () => {
    const page = await debugged();
    // The inner parameter hides that the outer `innerWidth` is the page's.
    const fn = '(a) => [...a].map((innerWidth) => innerWidth).length + innerWidth';
    expect(await briefOf(page, `timer.timeAsync(${fn}, [list], { duration: 300 })`)).toEqual([
      'unsure in page',
    ]);
    await expect.poll(page.sharedWorkers).toEqual([]);
  });

  it('ends the worker on an abort', async () => {
    const page = await debugged();
    await page.evaluate(`const stop = new AbortController();
      const run = timer.timeAsync((a) => [...a], [list], { duration: 20_000, signal: stop.signal }).catch(String)`);
    await expect.poll(page.sharedWorkers).toHaveLength(1);
    expect(await page.evaluate("stop.abort('enough'); run")).toBe('enough');
    await expect.poll(page.sharedWorkers, { timeout: 10_000 }).toEqual([]);
  });

  it('gives a DOM query its verdict at once, and makes few changes to the page', async () => {
    const page = await debugged(`${TAG}<p id="out"></p>${'<i></i>'.repeat(3000)}`);
    const queries = "[() => document.getElementById('out'), () => document.querySelectorAll('p, b')[0]]";
    expect(await briefOf(page, `timer.timeFunction(${queries})`)).toEqual(IN_PAGE);
    const change =
      "let made = 0; const [row] = timer.timeFunction(() => { made++; out.innerHTML = '<b></b>'.repeat(50) })";
    const [verdict, made] = await page.evaluate(`${change}; [row.verdict, made]`);
    expect(verdict).toBe('unsure');
    expect(made).toBeLessThan(200);
  });

  it('settles a race on the calls made once the debugger has left', async () => {
    const page = await debugged();
    await page.evaluate(`const long = Array.from({ length: 20_000 }, (_, i) => i), app = { copy: (a) => [...a] };
      const watch = timer.watch(app, 'copy').race({ map: (a) => a.map(Number) }, { quiet: true });
      const use = () => { for (let i = 0; i < 200; i++) app.copy(long); return brief(watch.report().rows) }`);
    expect(await page.evaluate('use()')).toEqual(UNSURE);
    await page.detach();
    await page.evaluate('watch.report()');
    expect(await page.evaluate('use(); use(); use()')).toEqual(IN_PAGE);
  });
});
