// @vitest-environment happy-dom
import { describe, expect, it } from 'vitest';
import { failedSample } from '../../src/engine/analyse/rows.ts';
import { format, timeFunction, version } from '../../src/index.ts';
import report from '../fixtures/report-v1.json';
import runnerReport from '../fixtures/runner-report-v1.json';
import { row } from '../support/rows.js';
import { simulate } from '../support/simulation.js';

const KINDS = ['text', 'markdown', 'csv', 'json', 'html'];
const NASTY = '=1+1|`<img src=x onerror=alert(1)>"\n# [a](b)';

const pair = [
  row('join', 2300, { relative: 2.3, verdict: 'slower' }),
  row('concat', 1000, { relativeMargin: 0 }),
];
const nasty = [
  row(NASTY, 10, { preview: NASTY, notes: [{ code: 'noisy', message: NASTY }] }),
  failedSample('broken', { name: 'Error', message: NASTY, stack: '' }).row,
];
const swept = (rows) =>
  [10, 100, 1000].flatMap((size) => rows.map((one) => ({ ...one, params: { size, [NASTY]: NASTY } })));

function parsed(html) {
  return Object.assign(document.createElement('div'), { innerHTML: html });
}

it('writes aligned text', () => {
  expect(format(pair, 'text')).toMatchInlineSnapshot(`
    "name    µs/call  ± %  × fastest
    concat        1    1          1
    join        2.3    1        2.3

    concat is fastest: join is 2.3× slower.
    Both returned 1
    "
  `);
});

it.each([
  [1.001, 'too close to call.'],
  [1.04, 'b was 4% behind, which is too close to call.'],
  [1.7, 'b may be slower, but the run was too noisy to say. Run it again.'],
])('says why a gap of %s× is a tie', (relative, why) => {
  const tied = [row('a', 100, { verdict: 'tied' }), row('b', 100 * relative, { relative, verdict: 'tied' })];
  expect(format(tied)).toContain(`\na and b are tied: ${why}\n`);
});

it('warns that a small gap can be luck', () => {
  const close = [row('a', 100), row('b', 104, { relative: 1.04, verdict: 'slower' })];
  expect(format(close, 'text')).toMatch(/^a is fastest: b is 4% slower\. .*how the code was compiled/m);
});

it('gives advice that differs only in its duration once, for the least sure row', () => {
  const advised = (name, ms) =>
    row(name, 1, { margin: ms / 1e4, notes: [{ code: 'noisy', message: `Try {duration: ${ms}}.` }] });
  expect(format([advised('a', 2000), advised('b', 4000), advised('c', 3000)]).match(/noisy.*/g)).toEqual([
    'noisy: Try {duration: 4000}.',
  ]);
});

it('writes Markdown', () => {
  expect(format(pair, 'markdown')).toMatchInlineSnapshot(`
    "| name   | µs/call | ± % | × fastest |
    | ------ | ------: | --: | --------: |
    | concat |       1 |   1 |         1 |
    | join   |     2.3 |   1 |       2.3 |

    concat is fastest: join is 2.3× slower.

    - Both returned 1
    "
  `);
});

it('puts whatever a forge would link into code spans', () => {
  const notes = [{ code: 'different-result', message: 'f returned "@you"' }];
  const markdown = format([row('f #1', 1, { notes }), row('@name', 2), row('$a$', 3)], 'markdown');
  expect(markdown).toContain('`f #1`');
  expect(markdown.replace(/`[^`]*`/g, '')).not.toMatch(/[#@$]/);
});

it('guards full-width formula signs in CSV', () => {
  expect(format([row('＝1', 1), row('＠a', 1)], 'csv')).toMatch(/\n'＝1,.*\r\n'＠a,/);
});

it('writes CSV in full precision, in the order given', () => {
  expect(format(pair, 'csv').split('\r\n')).toEqual([
    'name,verdict,nsPerCall,opsPerSec,overheadNs,margin,relative,relativeMargin,calls,elapsedMs,preview,notes,error',
    'join,slower,2300,434782.60869565216,3,0.01,2.3,0.01,1000,1000,1,,',
    'concat,fastest,1000,1000000,3,0.01,1,0,1000,1000,1,,',
    '',
  ]);
});

it('writes JSON with the environment', () => {
  const sim = simulate({ stepMs: 1 });
  const rows = timeFunction(sim.costing(1), [], sim.options);
  expect(JSON.parse(format(rows, 'json'))).toEqual({
    formatVersion: 1,
    environment: { engine: 'Node', version: process.versions.node, clockStepMs: 1, timerVersion: version },
    rows,
  });
});

it('draws bars in proportion, with whiskers', () => {
  const page = parsed(format(pair, 'html'));
  const [short, long] = [...page.querySelectorAll('rect')].map((bar) =>
    Number.parseFloat(bar.getAttribute('width')),
  );
  const whisker = page.querySelector('line');
  expect(long / short).toBeCloseTo(2.3, 2);
  expect(Number.parseFloat(whisker.getAttribute('x2')) / short).toBeCloseTo(1.01, 2);
});

it('draws a power law as a straight line', () => {
  const rows = [10, 100, 1000].map((size) => row('square', size ** 2, { params: { size } }));
  const points = parsed(format(rows, 'html')).querySelector('polyline').getAttribute('points');
  const [a, b, c] = points.split(' ').map((point) => point.split(',').map(Number));
  expect(b).toEqual([(a[0] + c[0]) / 2, (a[1] + c[1]) / 2]);
  expect(c[1]).toBeLessThan(a[1]);
});

describe.each([
  ['a comparison', nasty],
  ['a sweep', swept(nasty)],
])("users' text stays text in %s", (_, rows) => {
  it('as HTML', () => {
    const page = parsed(format(rows, 'html'));
    expect(page.querySelector('img, script, [onerror]')).toBeNull();
    expect(page.querySelector('table').textContent).toContain(NASTY.replace('\n', '\\n'));
  });

  it('as Markdown', () => {
    const unescaped = format(rows, 'markdown')
      .replace(/\\\|/g, '')
      .replace(/\\.|(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
    const table = unescaped.split('\n\n')[0].split('\n');
    expect(new Set(table.map((line) => line.split('|').length)).size).toBe(1);
    expect(unescaped).not.toMatch(/[`<[#]|^=/m);
  });

  it('as CSV', () => {
    const csv = format(rows, 'csv');
    expect(csv).toContain(`"'${NASTY.replace('"', '""')}"`);
    expect(
      csv
        .replace(/"[^"]*"/g, '')
        .trim()
        .split('\r\n'),
    ).toHaveLength(rows.length + 1);
    expect(csv).not.toMatch(/(^|,)"?=/m);
  });

  it('as text', () => {
    expect(format(rows, 'text')).not.toMatch(/^#/m);
  });
});

it.each(KINDS)('writes %s for rows that all failed', (kind) => {
  for (const rows of [nasty.slice(1), swept(nasty.slice(1))]) {
    expect(format(rows, kind)).toContain('broken');
    expect(format(rows, kind)).not.toMatch(/NaN|Infinity|undefined/);
  }
});

it('opens a version 1 JSON report whole', () => {
  expect(JSON.parse(format(report.rows, 'json')).rows).toEqual(report.rows);
  for (const kind of KINDS)
    for (const { name } of report.rows) expect(format(report.rows, kind)).toContain(name);
});

it.each(KINDS)("draws the rows of a version 1 runner's report as %s", (kind) => {
  expect(format(runnerReport.suites[0].rows, kind)).toContain('slice');
});

it.each([
  [pair, 'pdf', /one of text, markdown, csv, json, html/],
  [Promise.resolve(), 'text', /Await it/],
  [report, 'text', /pass report\.rows/],
  [[{ name: 'a' }], 'text', /item 1 .* not a row/],
])('refuses bad input (%#)', (rows, kind, message) => {
  expect(() => format(rows, kind)).toThrow(message);
});

it('gives one figure in the table, the sentence and the chart', () => {
  const lone = parsed(format([row('a', 1.8e8, { margin: 1.2 })], 'html')).textContent;
  expect(lone).toMatch(/a takes 180 ms a call.*roughly 180 ms.*a180/);
  const floor = format([row('a', 1.27, { margin: 1, notes: [{ code: 'floor', message: '' }] })]);
  expect(floor).toMatch(/< 1\.3 .*under 1\.3 ns/s);
  const behind = (relative, relativeMargin) =>
    format([row('a', 100), row('b', 100 * relative, { relative, relativeMargin, verdict: 'slower' })]);
  expect(behind(41, 0.6)).toMatch(/ 40\n.*b is roughly 40× slower/s);
  expect(behind(1.146, 0.12)).toMatch(/ 1\.15\n.*b is 15% slower/s);
});

it('escapes control characters in CSV', () => {
  expect(format([row('a\x1b[2J\x07', 1)], 'csv')).toContain('\na\\u001b[2J\\u0007,');
});

it('casts doubt for a change to the arguments only where it may matter, in stored rows too', () => {
  const noted = (note) =>
    format([row('a', 1, { notes: [{ code: 'mutates-input', message: 'Any words.', ...note }] })]);
  const stored = report.rows.flatMap(({ notes }) => notes).find(({ code }) => code === 'mutates-input');
  expect([{}, { harmless: true }, stored].map((note) => noted(note).includes('No verdict'))).toEqual([
    true,
    false,
    false,
  ]);
});

it('gives bytes in one unit, and leaves out a figure that is not known', () => {
  const rows = [2_500_000, 1200, null].map((bytesPerCall, i) => row(`f${i}`, 10 + i, { bytesPerCall }));
  const lastCells = format(rows)
    .split('\n')
    .slice(0, 4)
    .map((line) => line.split(' ').at(-1));
  expect(lastCells).toEqual(['kB/call', '2500', '1.2', '-']);
});

it('draws bars for each combination of a sweep that has no numeric parameter', () => {
  const rows = ['sorted', '<shuffled>'].flatMap((order) =>
    pair.map((one) => ({ ...one, params: { order } })),
  );
  document.body.innerHTML = format(rows, 'html');
  const figures = [...document.querySelectorAll('figure')];
  expect(
    figures.map((figure) => [figure.previousSibling.textContent, figure.querySelectorAll('rect').length]),
  ).toEqual([
    ['order=sorted', 2],
    ['order=<shuffled>', 2],
  ]);
});
