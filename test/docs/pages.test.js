// Holds the manual's facts against the product.
import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, it } from 'vitest';
import { measureSizes } from '../../.config/sizes.js';
import timer from '../../src/index.ts';
import { RULES } from '../../src/runner/cli/flag-rules.ts';
import { HELP } from '../../src/runner/cli/help.ts';
import { readPage } from '../support/manual.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];

const anchorsIn = (page) =>
  readPage(page)
    .match(/(?<=^#+ ).+/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

it('has no script larger than the README says', async () => {
  const stated = [...readPage('README.md').matchAll(/`([\w.]+)` is under (\d+) kB/g)];
  const limits = Object.fromEntries(stated.map(([, name, kB]) => [name, Number(kB)]));
  for (const [name, kB] of Object.entries(await measureSizes())) expect(kB, name).toBeLessThan(limits[name]);
});

it.each(PAGES)('%s links to pages and headings, and names paths, that exist', (page) => {
  const text = readPage(page);
  const broken = [...text.matchAll(/]\(([^)#:]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
  });
  const paths = text.match(/(?<=`)(?:test|accuracy|src\/engine)\/[\w./-]*(?=`)/g) ?? [];
  expect([...broken.map(([link]) => link), ...paths.filter((path) => !existsSync(path))]).toEqual([]);
});

it('gives every flag, and no other, in the reference and in --help', () => {
  const flags = Object.keys(RULES)
    .filter((key) => key !== 'files')
    .map((key) => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`);
  const table = readPage('docs/runner.md').split('## Flags')[1].split('\n## ')[0];
  for (const text of [table, HELP.replace('"node --jitless"', '')])
    expect([...new Set(text.match(/--[a-z][a-z-]*/g))].sort()).toEqual(flags.sort());
});

it('gives every call and option of the library in its reference', () => {
  let options;
  try {
    timer.timeFunction(() => {}, [], { unknown: 1 });
  } catch ({ message }) {
    options = /The options are ([^.]+)/.exec(message)[1].split(', ');
  }
  const names = [
    ...Object.keys(timer).map((call) => `timer.${call}`),
    ...options.map((option) => `\`${option}\``),
  ];
  expect(names.filter((name) => !readPage('docs/api.md').includes(name))).toEqual([]);
});
