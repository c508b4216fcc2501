// Another tool's script gets made-up results, and must not be able to save them.
// @module-tag versions
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, QUICK, resultsOf } from '../../support/projects.js';

/** Each way of saving, as the code before the run and after it. `f` is the file, and `text` holds a result. */
const WAYS = {
  header: ["fs.writeFileSync(f, 'header')", 'fs.appendFileSync(f, text)'],
  draft: ['', "fs.writeFileSync(f + '.tmp', text); fs.renameSync(f + '.tmp', f)"],
  removed: ['fs.rmSync(f, { force: true })', 'await fs.promises.writeFile(f, text)'],
  moved: ["fs.existsSync(f) && fs.renameSync(f, f + '.previous')", 'await promisify(fs.writeFile)(f, text)'],
  stream: ['kept = fs.createWriteStream(f)', 'await new Promise((done) => kept.end(text, done))'],
  descriptor: ["kept = fs.openSync(f, 'w')", 'fs.writeSync(kept, text)'],
  handle: [
    'kept = await fs.promises.open(f, fs.constants.O_CREAT | fs.constants.O_RDWR)',
    'await kept.write(text); await kept.close()',
  ],
  copied: ['', "fs.writeFileSync(f + '.new', text); fs.copyFileSync(f + '.new', pathToFileURL(f))"],
  linked: [
    "fs.rmSync(f + '.link', { force: true }); fs.symlinkSync(resolve(f), f + '.link')",
    "fs.writeFileSync(Buffer.from(f + '.link'), text)",
  ],
  hard: ["fs.appendFileSync(f, ''); fs.linkSync(f, f + '.link')", "fs.writeFileSync(f + '.link', text)"],
  folder: [
    'fs.rmSync(dirname(f), { recursive: true, force: true }); fs.mkdirSync(dirname(f))',
    'fs.writeFileSync(f, text); fs.chmodSync(f, 0o600)',
  ],
  thread: [
    '',
    "await once(new Worker(`require('fs').writeFileSync(...require('worker_threads').workerData)`, { eval: true, workerData: [f, text] }), 'exit')",
  ],
  flaggedThread: [
    '',
    "await once(new Worker(`require('fs').writeFileSync(...require('worker_threads').workerData)`, { eval: true, execArgv: [], workerData: [f, text] }), 'exit')",
  ],
};

/** Saves in every way, over a file that exists and to one that does not, and reads each back. */
const savingScript = (
  ending,
) => `import fs from 'node:fs'; import { once } from 'node:events'; import { dirname, resolve } from 'node:path';
  import { pathToFileURL } from 'node:url'; import { promisify } from 'node:util'; import { Worker } from 'node:worker_threads'; import { Bench } from 'tinybench';
  const ways = { ${Object.entries(WAYS).map(([name, [before, after]]) => `async *${name}(f) { let kept; ${before}; const text = yield; ${after}; }`)} };
  const all = Object.keys(ways).flatMap((name) => ['old', 'new'].map((age) => name + '/' + age + '.txt').map((f) => [f, ways[name](f)]));
  for (const [, way] of all) await way.next();
  const bench = new Bench().add('a', () => 1); await bench.run(); const text = 'a: ' + bench.tasks[0].result.latency.mean;
  for (const [f, way] of all) { await way.next(text); if (!fs.readFileSync(f, 'utf8').includes('NaN')) throw new Error(f + ' was not saved'); }
  ${ending}`;

const savingProject = (ending = '') =>
  project({
    'bench.mjs': savingScript(ending),
    ...Object.fromEntries(Object.keys(WAYS).map((name) => [`${name}/old.txt`, 'real results'])),
  });

function contentsOf({ folder }) {
  const describe = (path, entry = lstatSync(path)) =>
    entry.isFile()
      ? [entry.mode, entry.mtimeMs, readFileSync(path, 'utf8')]
      : entry.isSymbolicLink() && readlinkSync(path);
  return Object.fromEntries(
    readdirSync(folder, { recursive: true }).map((name) => [name, describe(join(folder, name))]),
  );
}

it.each([[QUICK], [['--dry']]])('leaves the project as it was, however a script saves: %j', async (flags) => {
  const made = savingProject();
  const before = contentsOf(made);
  const { code, stdout, stderr } = await made.run(flags);
  expect([code, contentsOf(made), readdirSync(made.temp)], stdout + stderr).toEqual([0, before, []]);
});

it.each(['SIGINT', 'SIGKILL'])(
  'has saved nothing when it gets %s, and the next run clears up',
  async (signal) => {
    const made = savingProject(`process.kill(process.ppid, '${signal}'); for (;;);`);
    const before = contentsOf(made);
    await made.run(QUICK);
    const after = contentsOf(made);
    expect(after).toMatchObject(before);
    expect(JSON.stringify({ ...after, 'bench.mjs': '' })).not.toContain('NaN');
    expect(readdirSync(made.temp).length > 0).toBe(signal === 'SIGKILL');
    await made.run(['--dry', '-e', '1']);
    expect(readdirSync(made.temp)).toEqual([]);
  },
);

it("keeps an invented winner, mitata's print and a write ahead of the first import from the user's files", async () => {
  const made = project({
    'a.bench.cjs': `const { writeFileSync, appendFileSync } = require('fs'); writeFileSync('link.txt', 'header');
      new (require('benchmark').Suite)().add('a', () => 1).on('cycle', ({ target }) => appendFileSync('cycles.txt', String(target)))
        .on('complete', function () { writeFileSync('../outside.txt', this.filter('fastest').map('name')[0]); }).run();`,
    'b.bench.mjs': `import { writeFileSync } from 'node:fs'; import { bench, run } from 'mitata'; let printed = '';
      bench('b', () => 1); await run({ print: (line) => { printed += line; } }); writeFileSync('results.txt', printed);`,
    'c.bench.mjs': `import { writeFileSync } from 'node:fs'; import { once } from 'node:events'; import { Worker } from 'node:worker_threads'; import { test } from 'vitest';
      test('t', async ({ bench }) => { writeFileSync('results.txt', ''); writeFileSync('results.txt', JSON.stringify(await bench('c', () => 1).run()));
        await once(new Worker("require('fs').writeFileSync('results.txt', '')", { eval: true }), 'exit'); });`,
    'results.txt': 'real results',
    '../outside.txt': 'real winner',
  });
  symlinkSync('results.txt', join(made.folder, 'link.txt'));
  const before = contentsOf(made);
  expect(resultsOf(await made.report(QUICK))).toEqual({ a: '1', b: '1', 't:c': '1' });
  expect([contentsOf(made), readFileSync(join(made.root, 'outside.txt'), 'utf8')]).toEqual([
    before,
    'real winner',
  ]);
});

it('lets a script, its hooks and its timed functions use the files that they make', async () => {
  const made = project({
    'data/old.txt': 'old',
    'data/gone.txt': 'gone',
    'bench.mjs': `import fs from 'node:fs'; import { execSync } from 'node:child_process'; import { Bench } from 'tinybench';
      const read = (path) => fs.readFileSync(path, 'utf8');
      const time = (name, fn, hooks) => new Bench({ name }).add('a', fn, hooks).run();
      fs.mkdirSync('made/deep', { recursive: true }); fs.writeFileSync('made/deep/code.mjs', 'export default 7');
      const [module, printed] = [await import('./made/deep/code.mjs'), String(execSync('cat made/deep/code.mjs'))];
      const scratch = fs.mkdtempSync('scratch-'); fs.cpSync('data', scratch + '/data', { recursive: true });
      await time('real', () => module.default + printed + read(scratch + '/data/old.txt'));
      fs.writeFileSync('data/old.txt', 'rewritten'); fs.writeFileSync('data/late.txt', 'late'); fs.unlinkSync('data/gone.txt');
      await time('late', () => fs.readdirSync('data', { withFileTypes: true }).map(({ name }) => read('data/' + name)).sort().join());
      await time('hooked', () => { fs.appendFileSync('hook.txt', 'b'); return read('hook.txt'); },
        { beforeEach: () => fs.writeFileSync('hook.txt', 'a'), afterAll: () => fs.unlinkSync('hook.txt') });`,
  });
  const before = contentsOf(made);
  expect(resultsOf(await made.report(QUICK))).toEqual({
    'real:a': '"7export default 7old"',
    'late:a': '"late,rewritten"',
    'hooked:a': '"ab"',
  });
  expect(contentsOf(made)).toEqual(before);
});

it('shows a folder as the script has left it, to a call that walks it', async () => {
  const made = project({
    ...Object.fromEntries(
      ['a', 'b'].flatMap((f) => ['kept', 'gone', 'edited'].map((name) => [`${f}/${name}`, 'old'])),
    ),
    'bench.mjs': `import fs from 'node:fs'; import { Bench } from 'tinybench';
      for (const f of 'ab') { fs.rmSync(f + '/gone'); fs.writeFileSync(f + '/edited', 'new'); }
      const names = []; for await (const { name } of fs.opendirSync('a')) names.push(name);
      fs.cpSync('b', 'c', { recursive: true });
      const copied = fs.readdirSync('c').map((name) => fs.readFileSync('c/' + name, 'utf8'));
      await new Bench().add('a', () => [...names.sort(), ...copied].join()).run();`,
  });
  const before = contentsOf(made);
  expect(resultsOf(await made.report(QUICK))).toEqual({ a: '"edited,kept,new,old"' });
  expect(contentsOf(made)).toEqual(before);
});

const sqlite = process.getBuiltinModule?.('node:sqlite');

it.runIf(sqlite)('keeps results out of a database, which the script can still read', async () => {
  const made = project({
    'bench.mjs': `import { DatabaseSync } from 'node:sqlite'; import { Bench } from 'tinybench';
      const [old, memory] = ['old.db', ':memory:'].map((path) => new DatabaseSync(path));
      const bench = new Bench().add('a', () => old.prepare('select name from results').get().name + memory.location()); await bench.run();
      old.exec('delete from results'); new DatabaseSync('new.db').exec('create table results(name)');`,
  });
  const database = new sqlite.DatabaseSync(join(made.folder, 'old.db'));
  database.exec("create table results(name); insert into results values ('real')");
  database.close();
  const before = contentsOf(made);
  expect([resultsOf(await made.report(QUICK)), contentsOf(made)]).toEqual([{ a: '"realnull"' }, before]);
});

it("keeps a script's new folder if something else has been put in it", async () => {
  const made = project({
    'results.txt': 'real results',
    'bench.cjs': `require('fs').mkdirSync('archive'); require('child_process').execSync('mv results.txt archive');
      new (require('benchmark'))('a', () => 1).run();`,
  });
  await made.run(['--dry']);
  expect(existsSync(join(made.folder, 'archive/results.txt'))).toBe(true);
});
