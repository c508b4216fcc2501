import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { demos } from '../../src/api/demos/index.ts';
import { BROWSERS, FIRST_BROWSER } from '../support/browsers.js';
import {
  comparisonInAddress,
  copied,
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

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8').trim();

describe.each(BROWSERS)('%s', (name) => {
  const { folder, browser, open, runLink } = usePlayground(name);

  it.runIf(name === FIRST_BROWSER)('varies the input at a switch, which links and drafts keep', async () => {
    const page = await runLink(['return input.length'], { setup: 'const input = "some text"' });
    const switchIsOn = (tab) => tab.$eval('#vary', (box) => box.checked);
    expect([await switchIsOn(page), await text(page, '#report')]).toEqual([
      false,
      expect.not.stringContaining('look-alike'),
    ]);
    await page.click('#vary');
    await page.click('#run');
    await expect.poll(() => text(page, '#report')).toContain('Each call got a look-alike');
    const visitor = await open(await copied(page, '#copy-link'));
    await visitor.waitForSelector('#visiting:not([hidden])');
    await visitor.click('#adopt');
    await visitor.reload();
    await visitor.waitForSelector('.cm-content');
    expect(await switchIsOn(visitor)).toBe(true);
    const bare = await runLink(['return 1'], { vary: true });
    expect(await text(bare, '#setup-problem')).toContain('no input to vary');
  });

  it.runIf(name === FIRST_BROWSER)('keeps the draft while a link is open, edited and run', async () => {
    const page = await open();
    await write(page, 0, 'let mine;');
    const before = await stored(page);
    await page.evaluate((hash) => location.assign(hash), linkTo(['return 1'], { setup: '1' }));
    await expectCode(page, ['1', 'return 1']);
    await write(page, 1, 'return 2');
    await page.click('#run');
    await expectNotice(page, /Finished/);
    await page.reload();
    await expectCode(page, ['1', 'return 2']);
    expect(await stored(page)).toEqual(before);
    await page.click('#leave');
    expect(await text(page, '.cm-content')).toBe('let mine;');
  });

  it.runIf(name === FIRST_BROWSER).each(['', 'const input = 5;'])(
    'runs cases that declare their own input, after the set-up %j',
    async (setup) => {
      const page = await runLink(['const input = [7]; return input[0]', 'var input = 7; return input'], {
        setup,
      });
      expect(await texts(page, '.problem')).toEqual(['', '', '']);
      expect(await text(page, '#report')).toContain('Both returned 7');
    },
  );

  it('points to the DOM switch when a worker lacks a name, and not for a slip', async () => {
    const hint = /not defined.*has no document: tick "Cases need the DOM"/;
    const problems = async (...link) => (await texts(await runLink(...link), '.problem')).join('');
    expect(await problems(['return document.title'])).toMatch(hint);
    expect(await problems(['return 1'], { setup: 'const input = document.body' })).toMatch(hint);
    expect(await problems(['const top = [1]; return top.length + missing'])).toMatch(
      /missing is not defined$/,
    );
  });

  it.each(['worker', 'frame'])(
    'names the cause of an error that comes from the sandbox, in a %s',
    async (sandbox) => {
      const problems = async (codes, setup = '') =>
        texts(await runLink(codes, { setup, sandbox }), '.problem');
      const noStorage = expect.stringMatching(/can't reach this site's storage/);
      expect(await problems(['return localStorage.length', "indexedDB.open('a')", 'return 1'])).toEqual([
        '',
        noStorage,
        noStorage,
        '',
      ]);
      expect(await problems(['return 1'], 'sessionStorage.clear()')).toEqual([noStorage, '']);
      for (const setup of ['return [1, 2]', 'const input = 1; if (input) return'])
        expect(await problems(['return 1'], setup)).toEqual([expect.stringContaining('has a "return"'), '']);
      expect(await problems(['return input'], 'const input = (() => { return 1 })()')).toEqual(['', '']);
    },
  );

  it.each(['worker', 'frame'])(
    'fails a case that throws in a timer, and no other, in a %s',
    async (sandbox) => {
      const problems = async (codes, setup = '') =>
        texts(await runLink(codes, { setup, sandbox }), '.problem');
      const throwing = "setTimeout(() => { throw new RangeError('late') })";
      const late = expect.stringMatching(/^RangeError: late \(thrown in a timer/);
      const waiting = `await new Promise(() => ${throwing})`;
      expect(await problems([waiting, 'return 1', throwing])).toEqual(['', late, '', late]);
      expect(await problems([waiting])).toEqual(['', late]);
      expect(await problems(['return 1'], waiting)).toEqual([late, '']);
    },
  );

  it('has crypto.subtle in a worker', async () => {
    const page = await runLink(["return (await crypto.subtle.digest('SHA-256', input)).byteLength"], {
      setup: 'const input = new Uint8Array(9)',
    });
    expect(await text(page, '#report')).toContain('It returned 32');
  });

  it('runs on a host that allows only blob: workers', async () => {
    const body = readFileSync(join(folder, 'index.html'));
    browser.pages.set('/blob.html', { body, headers: { 'content-security-policy': 'worker-src blob:' } });
    expect(await text(await run(await open('/blob.html')), '#notice')).toBe('Finished.');
  });

  it.runIf(name === FIRST_BROWSER)('gives advice that can be followed in the playground', async () => {
    const page = await runLink(['return input.sort()', 'return list.sort()'], {
      setup: 'const [input, list] = [0, 1].map(() => Array.from({ length: 200 }, (_, i) => (i * 7) % 200));',
    });
    const notes = (await texts(page, '#report small, #report strong')).join(' ');
    expect(notes).toMatch(
      /another name than input.*Declare the data as input|Declare the data as input.*another name/,
    );
    expect(notes).not.toMatch(/[{}]|timeFunction/);
  });

  it('marks the cases that have no verdict, in the chart and in the table', async () => {
    const page = await runLink(['return list.sort()', 'return list.toSorted()'], {
      setup: 'const list = [3, 1, 2, 9, 8, 7, 6, 5];',
    });
    for (const part of ['figure', 'table'])
      expect(await texts(page, `#report ${part} mark`)).toEqual(['unsure', 'unsure']);
    expect(await texts(await runLink(['return 1']), '#report mark')).toEqual([]);
  });

  it('links to the console pages, whose two steps can each be pasted whole', async () => {
    const page = await open();
    await Promise.all([page.waitForNavigation(), page.click('a[href$="filter.html"]')]);
    const [start, finish] = await texts(page, 'pre');
    await page.addScriptTag({ content: start });
    await page.type('#query', 'Oak');
    expect((await page.evaluate(finish)).map((row) => row.error ?? row.name)).toEqual(['search', 'mine']);
  });

  it('shows syntax, set-up and runtime errors beside their code, as text', async () => {
    const problems = async (...link) => texts(await runLink(...link), '.problem');
    expect(await problems(['return 1', 'return ('])).toEqual([
      '',
      '',
      expect.stringContaining('SyntaxError'),
    ]);
    expect(await problems(['return 1'], { setup: 'missing()' })).toEqual([
      expect.stringContaining('missing'),
      '',
    ]);
    const page = await runLink(['await (0); return 1', 'throw new Error("<img src=x>")']);
    expect(await texts(page, '.problem')).toEqual(['', '', 'Error: <img src=x>']);
    expect(await page.$('main img:not(.cm-widgetBuffer)')).toBeNull();
  });

  it.each([
    ['worker', 'undefined'],
    ['frame', 'object'],
  ])('runs in a fresh %s that cannot reach the page or its storage', async (sandbox, documentType) => {
    const setup = `const tries = [() => parent.document.title, () => localStorage.length, () => indexedDB.open('x').readyState];
      const reached = tries.filter((attempt) => { try { attempt(); return true } catch { return false } }).length;
      globalThis.runs = (globalThis.runs ?? 0) + 1;`;
    const page = await runLink(['return [origin, reached, runs, typeof document].join()'], {
      setup,
      sandbox,
    });
    await page.click('#run');
    await expectNotice(page, /Finished/);
    expect(await text(page, '#report')).toContain(`"null,0,1,${documentType}"`);
  });

  it.each(['worker', 'frame'])(
    'gives each case its own %s, with the same random data, and compares results',
    async (sandbox) => {
      const setup = 'const input = Math.random(); const seen = new Set();';
      const page = await runLink(
        ['seen.add(1); return input', "if (seen.size > 0) throw new Error('shared'); return input"],
        { setup, sandbox },
      );
      const differing = await runLink(['return input', 'return -input'], { setup, sandbox });
      expect([await texts(page, '.problem'), await page.$('iframe')]).toEqual([['', '', ''], null]);
      expect(await text(page, '#report')).toContain('Both returned 0.');
      expect(await text(differing, '#report')).toContain('Results differ');
    },
  );

  it('fails only the case that empties a list from the set-up', async () => {
    const page = await runLink(['return users.pop().id', 'return users[5].id', 'return users.at(5).id'], {
      setup: 'const users = Array.from({ length: 100 }, (_, id) => ({ id }));',
    });
    expect(await texts(page, '.problem')).toEqual(['', expect.stringContaining('TypeError'), '', '']);
    expect(await text(page, '#report')).toMatch(/case 1. and .case 2. returned 5/);
  });

  it.runIf(name === FIRST_BROWSER)("gives a case nothing of an earlier one's work", async () => {
    const codes = ['table = [1]; return 1', 'return table[0]'];
    const failing = await runLink(codes, { setup: 'let table;' });
    expect(await texts(failing, '.problem')).toEqual(['', '', expect.stringContaining('TypeError')]);
    const differing = await runLink(codes, { setup: 'let table = [0];' });
    expect(await text(differing, '#report')).toMatch(
      /Results differ: .?case 0.? returned 1; .?case 1.? returned 0/,
    );
  });

  it.each([
    [
      'the time',
      'worker',
      'const input = new Date();',
      ['return input.toISOString()', 'return input.toJSON()'],
    ],
    [
      'true random numbers',
      'worker',
      'const [id] = crypto.getRandomValues(new Uint32Array(1));',
      ['return id', 'return id'],
    ],
    [
      'a list that a later case changes',
      'worker',
      'const list = [1, 2];',
      ['return list[0]', 'list[0] = 9; return 1'],
    ],
    [
      'a node that both cases fill',
      'frame',
      "const box = document.body.appendChild(document.createElement('ul'));",
      [
        "box.innerHTML = '<li>a</li>'; return box",
        "box.replaceChildren(Object.assign(document.createElement('li'), { textContent: 'a' })); return box",
      ],
    ],
    [
      'nothing, where both cases make a node',
      'frame',
      '',
      [
        "const box = document.createElement('ul'); box.innerHTML = '<li>a</li>'; return box",
        "const box = document.createElement('ul'); box.appendChild(document.createElement('li')).append('a'); return box",
      ],
    ],
  ])('finds the same results where the set-up gives %s', async (_, sandbox, setup, codes) => {
    const report = await text(await runLink(codes, { setup, sandbox }), '#report');
    expect(report).toContain('Both returned');
    expect(report).not.toMatch(/interference|differ/);
  });

  it.runIf(name === FIRST_BROWSER)('finds that two cases leave the input in different states', async () => {
    const page = await runLink(['input.sort((a, b) => a - b)', 'input.sort()'], {
      setup: 'const input = [10, 9, 1];',
    });
    expect(await text(page, '#report')).toContain('Results differ at arguments');
  });

  it.runIf(name === FIRST_BROWSER)(
    'shows each built-in comparison as code that runs, through its console call',
    async () => {
      const page = await open();
      await page.addScriptTag({ path: 'dist/timer.js' });
      await page.evaluate(
        '{ const real = timer.timeFunction; timer.timeFunction = (f, a, o) => real(f, a, {...o, calls: 1, quiet: true}) }',
      );
      for (const button of (await page.$$('#examples button')).slice(1)) {
        await button.click();
        const demo = demos[await text(page, '#name')];
        const rows = await page.evaluate(await copied(page, '#copy-call'));
        expect(rows.map((row) => row.error ?? row.name)).toEqual(Object.keys(demo.rivals));
        expect(!!rows[0].lookAlike).toBe(!!demo.vary);
      }
    },
  );

  it('saves with the result, reopens, exports and deletes, by keyboard', async () => {
    const page = await open(
      '/',
      'window.blobs = []; URL.createObjectURL = (blob) => (blobs.push(blob), "#"); HTMLAnchorElement.prototype.click = () => {}',
    );
    const press = async (selector) => (await page.$(selector)).press('Enter');
    await page.focus('.cm-content');
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Case name');
    await press('#run');
    await expectNotice(page, /Finished/);
    const report = await text(page, '#report');
    for (const button of ['#save', '#new', '#saved .open', '#download-json', '#download-html'])
      await press(button);
    expect(await text(page, '#report')).toBe(report);
    const [json, html] = await page.evaluate('Promise.all(blobs.map((blob) => blob.text()))');
    expect(JSON.parse(json)).toMatchObject({
      formatVersion: 1,
      rows: [{ name: 'slice' }, { name: 'spread and pop' }],
    });
    expect(html).toMatch(/^<!doctype html>.*spread and pop/);
    expect(await copied(page, '#copy-markdown')).toMatch(/^\| name /);
    await press('#saved .delete');
    await expectNotice(page, /Deleted/);
    expect(Object.keys(await stored(page))).toEqual(['timer-js:draft']);
  });

  it('opens a version 1 link and a version 1 saved comparison whole', async () => {
    const saved = fixture('saved-v1.json');
    const { comparison, result } = JSON.parse(saved);
    const code = [comparison.setup, ...comparison.cases.map((one) => one.code)];
    const expectWhole = async (page) => {
      await expectCode(page, code);
      expect(await texts(page, '#name, .case input')).toEqual(
        [comparison, ...comparison.cases].map((one) => one.name),
      );
      expect(await page.$eval('#needs-dom', (box) => box.checked)).toBe(true);
    };
    await expectWhole(await open(`/${fixture('link-v1.txt')}`));
    const page = await open('/', `localStorage.setItem('timer-js:saved:old', ${JSON.stringify(saved)})`);
    await page.click('#saved .open');
    await expectWhole(page);
    expect(await texts(page, '#report tbody tr')).toHaveLength(result.report.rows.length);
  });

  it.each([
    ['cut short', linkTo(['return 1']).slice(0, -6), /damaged/],
    ['of the wrong shape', linkTo([], { cases: [1] }), /damaged/],
    ['from a later release', '/#v2.abc', /newer playground/],
    ['too long', `/#v1.${'A'.repeat(40_000)}`, /too large/],
    ['that inflates hugely', linkTo([' '.repeat(5e6)]), /too large/],
  ])('explains a link %s', async (_, link, message) => {
    const page = await open(link);
    await expectNotice(page, message);
    expect(await stored(page)).toEqual({});
  });

  it.each([
    [
      'full',
      "for (let n = 2 ** 23, i = 0; n >= 1; ) try { localStorage.setItem(i++, 'x'.repeat(n)) } catch { n /= 2 }",
    ],
    [
      'blocks',
      "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })",
    ],
  ])('says so when storage is unusable (%s), and keeps the edits', async (word, beforeLoad) => {
    const page = await open('/', beforeLoad);
    await write(page, 1, 'return 5');
    await expectNotice(page, new RegExp(`not survive a reload.*${word}`));
    await page.click('#save');
    await expectNotice(page, new RegExp(`Not saved.*${word}`));
    expect((await texts(page, '.cm-content'))[1]).toBe('return 5');
  });

  it('sets an unreadable draft aside and does not overwrite it', async () => {
    const newer = '{"formatVersion":2}';
    const page = await open('/', `localStorage.setItem('timer-js:draft', '${newer}')`);
    await expectNotice(page, /newer playground/);
    await write(page, 1, 'return 5');
    expect(Object.values(await stored(page)).filter((value) => value === newer)).toHaveLength(1);
  });

  it.each([
    ["worker-src 'self'", /worker could not start/],
    ["script-src 'self'", /forbids compiling code/],
    ["script-src 'self' 'unsafe-eval'", /script did not start/],
  ])('names the cause when the host sets %s', async (policy, message) => {
    const body = readFileSync(join(folder, 'index.html'));
    browser.pages.set('/strict.html', { body, headers: { 'content-security-policy': policy } });
    const page = await open('/strict.html');
    await page.click('#run');
    await expectNotice(page, message);
    expect((await texts(page, '.problem')).join('')).toBe('');
  });

  it('starts to write the link within the click', async () => {
    const page = await open();
    const calls = await page.evaluate(() => {
      const seen = [];
      navigator.clipboard.write = navigator.clipboard.writeText = async () => seen.push('write');
      document.getElementById('copy-link').click();
      return [...seen];
    });
    expect(calls).toEqual(['write']);
    await expectNotice(page, /Copied the share link/);
  });

  it('keeps the last of many quick edits in the address', async () => {
    const page = await open(linkTo(['return 1']));
    await page.waitForSelector('#visiting:not([hidden])');
    await page.$eval('#name', async (input) => {
      for (let i = 1; i <= 300; i++) {
        input.value = `edit ${i}`;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, 4));
      }
    });
    await expect.poll(async () => (await comparisonInAddress(page)).name).toBe('edit 300');
  });

  it('shows the whole result table in a 1300 px window', async () => {
    const cases = ['a case with a rather long name', 'another_one_without_any_spaces_in_it'].map((title) => ({
      name: title,
      code: 'return [1, 2].join()',
    }));
    const page = await runLink([], { cases });
    await page.setViewport({ width: 1300, height: 800 });
    expect(
      await page.$eval('#report table', ({ parentElement: box }) => box.scrollWidth - box.clientWidth),
    ).toBe(0);
  });

  it('fits a phone', async () => {
    const page = await runLink([`return "${'x'.repeat(300)}"`]);
    await page.setViewport({ width: 360, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});
