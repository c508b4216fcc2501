import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { createServer, parseAst } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import timer from '../../src/vite/plugin.ts';
import { near, useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;

const ASKS = { 'a.test.js': "timer.watch('**')" };

/** Returns a function that loads a module through Vite, as vitest does. */
async function project(given, plugins = [timer(), { name: 'vitest' }], files = { ...ASKS, ...given }) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'timer-plugin-')));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  vi.stubGlobal(Symbol.for('timer-js.modules'), undefined);
  vi.stubGlobal('work', work);
  const options = { middlewareMode: true, ws: false, watch: null };
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins,
    server: options,
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });
  return (name) => server.ssrLoadModule(`/${name}`);
}

/** Each defines `f`, and gives what to evaluate. */
// biome-ignore format: one to a line
const FORMS = {
  declaration: ['function f(a, b) { return [this, a, b] }', 'f.call(1, 2)'],
  hoisted: ['const early = f(1); function f(a) { return a }', '[early, f(2)]'],
  arrow: ['const f = a => /* => */ ({ a }) // done\n', 'f(1)'],
  'no semicolon': ['const f = () => {}\n[1].map(f)', 'f()'],
  curried: ['let f = (a /* => */,) => b => a + b, g = f(1)', '[f(1)(2), g(3)]'],
  directive: ['const f = function named(n) { "use strict"\nreturn n ? named(n - 1) : 0 }', 'f(3)'],
  patterns: ['const f = ({ a, b: [c] = [5], ...rest }, ...[d]) => [a, c, rest, d]', 'f({ a: 1, e: 2 }, 3)'],
  defaults: ['let n = 0; function f(a, b = ++n, c = b + 1, d = 7) { return [a, b, c, d] }', '[f(1), f(1, 0, null), n]'],
  iterator: ['const f = ([a]) => a; const keys = [7, 8, 9].values()', '[f(keys), f(keys)]'],
  arguments: ['function f(a, b = arguments.length) { return [b, ...arguments] }', 'f(1, undefined, 3)'],
  constructor: ['function f(a) { this.made = [a, new.target === f] }', '{ ...new f(1) }'],
  async: ['const f = async ({ a }) => a', 'Promise.allSettled([f({ a: 1 }), f()]).then((all) => all.map((one) => one.value ?? one.status))'],
  constant: ['const f = () => 1; const set = () => { try { f = 2 } catch (error) { return error.name } }', '[f(), set()]'],
  'sent elsewhere': ['function f({ a }) { return a }', '[f({ a: 1 }), (0, eval)("(" + f + ")")({ a: 2 })]'],
  'no semicolon, by default': ['const f = () => 1; export default () => {}\n[1].map(f)', 'f()'],
  callback: ['const hold = (fn) => fn; const f = hold((a) => a)', 'f(1)'],
};

it.each(Object.keys(FORMS))('changes nothing, watched or not: %s', async (form) => {
  const [definition, use] = FORMS[form];
  const files = {
    'a.js': `${definition}\nexport const look = async () => [f.name, f.length, await (${use})]; export { f }`,
  };
  const plain = await (await project(files, []))('a.js');
  const served = await (await project(files))('a.js');
  const { f } = served;
  expect(await served.look()).toEqual(await plain.look());
  const watching = watch('*.js');
  expect([await served.look(), served.f]).toEqual([await plain.look(), f]);
  expect(watching.stop().find(({ name }) => /#f\b/.test(name)).calls).toBeGreaterThan(0);
});

it('reaches default exports, and leaves alone what it cannot change safely', async () => {
  const load = await project({
    'a.js': '#!/usr/bin/env node\n"use client"\nexport default async function (n) { return n }',
    'b.ts': 'export default (n: number): number => n',
    'c.js':
      'const n = 1; export function hides(a = n) { const n = 2; return a + n } export function* each() {} export class C { constructor() {} set a(_) {} }',
    'd.js': '// Nothing yet',
  });
  const [a, b, c] = await Promise.all(['a.js', 'b.ts', 'c.js', 'd.js'].map(load));
  const watching = watch('**');
  expect([await a.default(1), b.default(2), c.hides(), a.default.name]).toEqual([1, 2, 3, 'default']);
  expect(
    watching
      .stop()
      .map(({ name, calls }) => `${name} ${calls}`)
      .sort(),
  ).toEqual(['a.js#default 1', 'b.ts#default 1']);
});

it.each([
  ['on a server', [timer()], ASKS],
  [
    'in a test run that watches no module',
    [timer(), { name: 'vitest' }],
    { 'a.test.js': "timer.watch(app, 'a')" },
  ],
])('does nothing %s', async (_, plugins, files) => {
  const { f } = await (await project({}, plugins, { ...files, 'a.js': 'export const f = (a) => a' }))('a.js');
  expect([String(f), globalThis[Symbol.for('timer-js.modules')]]).toEqual(['(a) => a', undefined]);
});

it('edits a file with a byte-order mark in the right places, where the parser skips that', () => {
  const plugin = timer();
  plugin.configResolved({
    root: import.meta.dirname,
    cacheDir: join(import.meta.dirname, '.cache'),
    plugins: [],
  });
  const skipping = { parse: (code) => parseAst(code.replace(/^\uFEFF/, '')) };
  const { code } = plugin.transform.call(
    skipping,
    '\uFEFFconst f = (a) => a + 1; f(1)',
    import.meta.filename,
  );
  expect(runInNewContext(code)).toBe(2);
});

it('ranks the methods of classes, and changes nothing in them', async () => {
  const source = `class Base { paint() { return work(1) ?? 'base' } }
    export class Grid extends Base {
      #cells = 2
      onClick = (n) => { return work(2 + n) ?? this.#cells + n }
      ['computed']() { return 1 }
      static make() { return work(4) ?? new this() }
      get size() { return work(5) ?? this.#cells }
      #twice(n) { return work(6) ?? 2 * n }
      async paint({ by = 1 } = {}) { return [work(7) ?? super.paint(), this.#twice(by), [4].map(this.#twice)] }
    }
    export async function use() {
      const [a, b] = [Grid.make(), new Grid()];
      const replaced = b.onClick;
      b.onClick = () => 'other';
      return [replaced(0), a.onClick(1), a.onClick.name, a.size, await b.paint(), a.computed(), Reflect.ownKeys(Grid), Reflect.ownKeys(a)];
    }`;
  const plain = await (await (await project({ 'a.js': source }, []))('a.js')).use();
  const { use, Grid } = await (await project({ 'a.js': source }))('a.js');
  const watching = watch('a.js');
  expect(await use()).toEqual(plain);
  expect(watching.stop().map(({ name, selfMs }) => `${name.slice(5)} ${Math.round(selfMs)}`)).toEqual([
    'Grid.paint 13',
    'Grid.#twice 6',
    'Grid.size 5',
    'Grid.make 4',
    'Grid.onClick 3',
    'use 2',
    'Base.paint 1',
  ]);
  const racing = watch('a.js#Grid.size').race({
    mine() {
      return this instanceof Grid;
    },
  });
  expect([new Grid().size, new Grid().size].sort()).toEqual([2, true]);
  racing.stop();
  expect(watch('#Grid.#twice').stop().name).toBe('Grid.#twice');
});

it("stops a replay that grows a module's list", async () => {
  const load = await project({
    'a.js': 'export const log = []; export function add(x) { log.push(work(1e-4) ?? x) }',
  });
  const { log, add } = await load('a.js');
  const watching = watch('a.js#add');
  add(1);
  const [{ notes }] = watching.compare(undefined, session.quick({ duration: 1000 }));
  expect([log, notes[0].code]).toEqual([[1], 'side-effects']);
});

it('counts all the calls of a quick function, and times it again for the next caller', async () => {
  const source = 'const step = (ms) => work(ms); export function loop(n, ms) { while (n--) step(ms) }';
  const { loop } = await (await project({ 'a.js': source }))('a.js');
  const watching = watch('a.js');
  loop(50_000, 0);
  loop(1, 5);
  expect(watching.stop()[0]).toMatchObject({ name: 'a.js#step', calls: 50_001, selfMs: near(5) });
});

describe('in an app', () => {
  const FILES = {
    'src/select.ts': `function helper(n: number) { work(5); return n }
      export const filterSort = (n: number) => { work(1); return helper(n) }
      export const down = (n: number): number => n && down(n - 1)`,
    'src/main.ts':
      "import { filterSort } from './select.ts'; const held = [filterSort]; export const run = (n) => held[0](n)",
    'src/pages/later.ts': 'export function helper() { work(2) }',
    'lib/other.js': 'export function outside() {}',
  };

  it('ranks the functions of a pattern, exported or not, and those that load later', async () => {
    const load = await project(FILES);
    const [{ run }, { outside }, { down }] = await Promise.all(
      ['src/main.ts', 'lib/other.js', 'src/select.ts'].map(load),
    );
    const watching = watch('src/**/*.{ts,tsx}');
    (await load('src/pages/later.ts')).helper(run(1), outside(), down(4000));
    expect(watching.stop().slice(0, 3)).toMatchObject([
      { name: 'src/select.ts#helper', selfMs: near(5) },
      { name: 'src/pages/later.ts#helper', selfMs: near(2) },
      { name: 'src/select.ts#filterSort', selfMs: near(1), totalMs: near(6) },
    ]);
    run(1);
    expect([watching.report().length, watching.report()[0].calls]).toEqual([5, 1]);
  });

  it('watches, replays and races one that was taken before, beside a ranking', async () => {
    const { run } = await (await project(FILES))('src/main.ts');
    const [all, one] = [watch('src'), watch('./src/select.ts#filterSort')];
    run(7);
    expect([one.inputs, one.report().totalMs, all.report()[0].calls]).toEqual([[[7]], near(6), 1]);
    const mine = (n) => work(1) ?? -n;
    expect(one.compare({ mine }, session.quick({ duration: 100 }))).toMatchObject([
      { name: 'filterSort', preview: 'a number' },
      {},
    ]);
    one.race({ mine });
    expect([run(1) + run(1), one.stop().rows.length, run(1) + run(1)]).toEqual([0, 2, 2]);
  });

  it.each([
    ['src/select.ts#filtersrot', /The nearest: "src\/select.ts#filterSort"/],
    ['src/selct.ts#filterSort', /The nearest: "src\/select.ts#filterSort"/],
    ['filterSort', /The nearest: "src\/select.ts#filterSort"/],
    ['scr/main.ts', /The nearest: "src\/main.ts"/],
    ['#helper', /several functions. Choose one: .*later/],
  ])('lists the near names for %s', async (typed, message) => {
    await Promise.all(['src/main.ts', 'src/pages/later.ts'].map(await project(FILES)));
    expect(() => watch(typed)).toThrow(message);
  });
});
