import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser-suite.js';
import { BROWSERS } from '../support/browsers.js';
import { engineReport, expectSoundReport } from '../support/engine-checks.js';

const TAG = '<script src="/dist/timer.min.js"></script>';
const MINIMAL_PAGE = new URL('../../demo/index.html', import.meta.url).href;

it.each(['timer.js', 'timer.min.js'])('%s is ASCII', (file) => {
  const source = readFileSync(new URL(`../../dist/${file}`, import.meta.url), 'latin1');
  expect(source).not.toMatch(/[\x80-\xff]/);
});

describe.each(BROWSERS)('%s', (name) => {
  const { open, openHtml, pages } = useBrowser(name);

  it('gives sound answers from the minified script', async () => {
    // As a script of the page: in a function sent over the protocol, Firefox really is slow to look up `Math`.
    const page = await openHtml(`${TAG}<script>const report = ${engineReport}</script>`);
    expectSoundReport(await page.evaluate('report()'), name === 'firefox' ? 'Firefox' : 'Chromium');
  });

  it('runs the call on the demo page, opened from disk', async () => {
    const page = await open(MINIMAL_PAGE);
    expect(page.logs).toEqual([]);
    const rows = await page.evaluate(await page.$eval('pre', (pre) => pre.textContent));
    expect(rows.map(({ name, preview }) => [name, preview])).toEqual(
      ['clone', 'json'].map((name) => [name, '{id: 7, tags: ["a", "b"]}']),
    );
    await expect.poll(() => page.logs.map(({ type }) => type)).toEqual(['log', 'table', 'log', 'log']);
    expect(page.logs[3].text).toContain('Both returned');
  });

  it("watches the filter page's search, and races a rewrite on what was typed", async () => {
    const page = await open(new URL('filter.html', MINIMAL_PAGE).href);
    const [before, after] = await page.$$eval('pre', (all) => all.map((pre) => pre.textContent));
    await page.addScriptTag({ content: before });
    await page.type('#query', 'Oak');
    const rows = await page.evaluate(after);
    expect(await page.evaluate('watch.inputs')).toEqual([['O'], ['Oa'], ['Oak']]);
    expect(rows.map((row) => row.error ?? row.name)).toEqual(['search', 'mine']);
    expect([rows[0].preview, page.errors]).toEqual([rows[1].preview, []]);
  });

  it('defines one plain global, and loads twice without harm', async () => {
    const page = await openHtml(
      `<script>const before = Object.getOwnPropertyNames(window)</script>${TAG}<script>const first = timer</script>${TAG}
       <script>const added = Object.getOwnPropertyNames(window).filter((key) => !before.includes(key))</script>`,
    );
    expect(await page.evaluate('[added, first === timer]')).toEqual([['timer'], true]);
    const descriptor = await page.evaluate(
      "({...Object.getOwnPropertyDescriptor(window, 'timer'), value: 0})",
    );
    expect(descriptor).toMatchObject({ configurable: true, writable: true });
    expect([page.logs, page.errors]).toEqual([[], []]);
  });

  describe.each([
    ['let', '<script>let timer = 7</script>', 'timer === 7'],
    ['an unset let', '<script>let timer</script>', 'timer === undefined'],
    ['var', '<script>var timer = 7</script>', 'timer === 7'],
    ['an id', '<p id="timer">7</p>', 'timer.textContent === "7"'],
  ])('on a page that owns timer by %s', (_, own, check) => {
    it.each([
      ['before', own + TAG + TAG],
      ['after', TAG + own],
    ])('%s loading', async (_when, html) => {
      const page = await openHtml(`${html}<script>const worked = ${check}</script>`);
      expect(await page.evaluate(`[worked, ${check}, typeof __timer.timeFunction]`)).toEqual([
        true,
        true,
        'function',
      ]);
      expect(page.logs.map(({ text }) => text)).toEqual([expect.stringContaining('__timer')]);
      expect(page.errors).toEqual([]);
    });
  });

  it('takes its name from data-global', async () => {
    const page = await openHtml(TAG.replace('src', 'data-global="bench" src'));
    expect(await page.evaluate('[typeof bench.help, typeof timer]')).toEqual(['function', 'undefined']);
  });

  it('times crypto.subtle under a strict CSP with Trusted Types', async () => {
    // Run from a script of the page, since the DevTools protocol bypasses the ban on eval.
    pages.set('/app.js', {
      body: `const violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
        const done = (async () => {
          const rows = await timer.timeFunction({sha256: d => crypto.subtle.digest('SHA-256', d), sha512: d => crypto.subtle.digest('SHA-512', d)}, new Uint8Array(65536), {duration: 100});
          timer.format(rows, 'html');
          await new Promise((resolve) => setTimeout(resolve, 100));
          const ours = [...violations];
          try { eval('1'); return 'the policy is not in force'; } catch { return {rows, violations: ours}; }
        })();`,
    });
    const page = await openHtml(`${TAG}<script src="/app.js"></script>`, {
      'content-security-policy': "script-src 'self'; require-trusted-types-for 'script'",
    });
    const { rows, violations } = await page.evaluate('done');
    expect(violations).toEqual([]);
    expect(rows.map(({ preview }) => preview.slice(0, 15))).toEqual(['ArrayBuffer(32)', 'ArrayBuffer(64)']);
    // No machine hashes 64 kB in 2 µs, so this shows that the digests were awaited.
    for (const { nsPerCall } of rows) expect(nsPerCall).toBeGreaterThan(2000);
    expect(page.logs.filter(({ type }) => type === 'table')).toHaveLength(1);
  });

  it('writes the same text on a windows-1252 page', async () => {
    const page = await openHtml(TAG, { 'content-type': 'text/html; charset=windows-1252' });
    const text = await page.evaluate(
      "document.characterSet + timer.format(timer.tests.stringCharParsing(undefined, {duration: 20}), 'text') + timer.tests.stringCharParsing('\\u{1f600}', {calls: 1, quiet: true})[3].preview",
    );
    expect(text).toMatch(/^windows-1252.*± %.*😀/s);
  });

  it('works in a Web Worker', async () => {
    pages.set('/worker.js', {
      body: `importScripts('/dist/timer.js');
        timer.timeAsync([() => 1, async () => 1], [], {duration: 50, quiet: true}).then(postMessage);`,
    });
    const page = await openHtml('');
    const rows = await page.evaluate(
      "new Promise((resolve) => { new Worker('/worker.js').onmessage = (e) => resolve(e.data) })",
    );
    expect(rows.map(({ preview }) => preview)).toEqual(['1', '1']);
  });

  it('lets the page paint and run timers during timeAsync, and takes requestAnimationFrame(done)', async () => {
    const page = await openHtml(TAG);
    const { seen, frame } = await page.evaluate(async () => {
      const seen = [];
      const onProgress = (share) => {
        if (share > 0.2 && seen.length === 0) {
          seen.push('asked');
          requestAnimationFrame(() => setTimeout(() => seen.push('painted')));
        }
      };
      await timer.timeAsync(() => 1, [], { quiet: true, onProgress });
      seen.push('finished');
      const [frame] = await timer.timeFunction((done) => requestAnimationFrame(done), [], {
        callback: true,
        calls: 5,
        quiet: true,
      });
      return { seen: seen.slice(0, 3), frame };
    });
    expect(seen).toEqual(['asked', 'painted', 'finished']);
    expect(frame).toMatchObject({ verdict: 'fastest', calls: 5 });
  });

  it('finishes in a tab that is hidden mid-run', async () => {
    const page = await openHtml(TAG);
    // The run can't end before the tab is hidden, because teardown waits for that.
    await page.evaluate(`
      const hidden = new Promise((resolve) => document.addEventListener('visibilitychange', resolve));
      window.run = timer.timeAsync(() => 1, [], {duration: 100, quiet: true, timeout: 60000, teardown: () => hidden}); 0`);
    await (await page.browserContext().newPage()).bringToFront();
    const [row] = await page.evaluate('run');
    expect(row.notes.map(({ code }) => code)).toContain('hidden-tab');
  });

  it('passes a DOM node as it is, and sees it change', async () => {
    const page = await openHtml(`${TAG}<p></p>`);
    const [row] = await page.evaluate(
      "timer.timeFunction((p) => p.append('x'), document.querySelector('p'), {calls: 5, quiet: true})",
    );
    expect(await page.$eval('p', (p) => p.textContent)).toBe('xxxxx');
    expect([row.verdict, row.notes[0].message]).toEqual(['unsure', expect.stringContaining('inputs')]);
  });
});
