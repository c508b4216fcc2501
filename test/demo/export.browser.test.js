// The benchmark file that the playground writes, run by the real command line.
import { rmSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BROWSERS, FIRST_BROWSER } from '../support/browsers.js';
import { Project } from '../support/cli.js';
import { expectNotice, linkTo, text, usePlayground } from '../support/playground.js';

const KEEP_DOWNLOADS = `window.saved = []; URL.createObjectURL = (blob) => (window.blob = blob, '#');
  HTMLAnchorElement.prototype.click = function () { saved.push(this.download) }`;

describe.each(BROWSERS)('%s', (name) => {
  const { visit } = usePlayground(name);

  async function download(comparison) {
    const page = await visit(linkTo([], comparison), KEEP_DOWNLOADS);
    await page.click('#download-benchmark');
    return page;
  }

  /** Follows the command that the page gives. */
  async function rowsFromRunner(comparison) {
    const page = await download(comparison);
    const [fileName, code] = await page.evaluate('blob.text().then((code) => [saved[0], code])');
    const project = new Project({ [fileName]: code, 'package.json': '{ "type": "module" }' });
    onTestFinished(() => rmSync(project.root, { recursive: true }));
    const args = (await text(page, '#notice')).split(' -- timer-js ')[1].split(' ');
    const { code: exitCode, suites } = await project.report([...args, '--runs', '1', '--duration', '20']);
    expect([exitCode, suites.length]).toEqual([0, 1]);
    return suites[0];
  }

  const resultsOf = ({ rows }) => rows.map((row) => [row.name, row.preview]);

  it('keeps names as text, and runs code as the playground does', async () => {
    const names = ['"); process.exit(3) //', 'a\\ `b` */ \u2028 ü', '__proto__'];
    const codes = [
      'for (i = 0, sum = 0; i < input.length; i++) sum += input[i]; return sum // sloppy',
      'await null; return `a\nbcde`.length',
      'const input = [bench]; return input[0] + suite',
    ];
    const suite = await rowsFromRunner({
      name: '--x $(id) "\n*/ é',
      setup:
        'const input = await Promise.resolve([1, 2, 3])\nconst bench = 2, suite = 4, module = 0, require = 0 // end',
      cases: names.map((one, i) => ({ name: one, code: codes[i] })),
    });
    expect([suite.file, suite.path[0]]).toEqual(['x-id-é.bench.cjs', '--x $(id) "*/ é']);
    expect(resultsOf(suite)).toEqual(names.map((one) => [one, '6']));
  });

  it.runIf(name === FIRST_BROWSER)(
    'runs unnamed cases with no input, varied input, and cases that need the DOM',
    async () => {
      const casesOf = (...codes) => codes.map((code) => ({ name: '', code }));
      const bare = await rowsFromRunner({ name: '', cases: casesOf('return 1', 'return 1') });
      expect(resultsOf(bare)).toEqual([
        ['Case 1', '1'],
        ['Case 2', '1'],
      ]);
      const varied = await rowsFromRunner({
        setup: 'let input = "some text"',
        vary: true,
        cases: casesOf('return input.length'),
      });
      expect(varied.rows[0].lookAlike).toEqual(expect.any(String));
      const dom = await rowsFromRunner({
        sandbox: 'frame',
        cases: casesOf("return document.createElement('p').tagName"),
      });
      expect(resultsOf(dom)).toEqual([['Case 1', '"P"']]);
    },
  );

  it('makes no file of code that would reach out of its function', async () => {
    const page = await download({ cases: [{ name: 'a', code: '}); evil(); (function () {' }] });
    await expectNotice(page, /No file was made: there is a syntax error/);
    expect(await page.evaluate('saved')).toEqual([]);
  });
});
