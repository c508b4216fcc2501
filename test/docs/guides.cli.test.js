// Follows the guides and the README as a reader would, in a project that has the package installed.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI } from '../support/cli.js';
import { blocksIn, expectShown, readPage } from '../support/manual.js';
import { project, withPackages } from '../support/projects.js';

const END = '\0';

function newProject() {
  const made = project({ 'package.json': '{"type": "module"}', '.gitignore': 'node_modules' });
  const modules = join(withPackages(made, ['lodash']).folder, 'node_modules');
  mkdirSync(join(modules, '.bin'));
  symlinkSync(process.cwd(), join(modules, 'timer-js'), 'junction');
  symlinkSync(CLI, join(modules, '.bin/timer-js'));
  made.commit();
  for (const setting of ['user.name=Test', 'user.email=test@example.com'])
    made.git('config', ...setting.split('='));
  return made;
}

function execute({ folder, temp }, program, ...args) {
  const { FORCE_COLOR: _forced, COLUMNS: _width, ...inherited } = process.env;
  const options = { cwd: folder, env: { ...inherited, NO_COLOR: '1', RUNNER_TEMP: temp } };
  return new Promise((resolve) =>
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Writes the page's files, and runs its commands. */
async function follow(page, made = newProject()) {
  const blocks = blocksIn(readPage(page)).filter(({ file, language }) => file || language === 'sh');
  expect(blocks.length).toBeGreaterThan(0);
  for (const block of blocks) {
    if (block.file) made.write({ [block.file]: block.code });
    else {
      const { code, stdout, stderr } = await execute(made, 'bash', '-ec', block.code);
      expectShown(page, block, stdout);
      expect(code, stdout + stderr).toBe(Number(!!block.output && /^The gate fails/m.test(stdout)));
    }
  }
  return made;
}

it.each(['README.md', 'docs/guides/console.md'])('runs the console snippets of %s', async (page) => {
  const blocks = blocksIn(readPage(page)).filter(({ language }) => language === 'js');
  const script = [
    "import 'timer-js/global'; const copy = console.log;",
    ...blocks.map(({ code }) => `${code};console.log(${JSON.stringify(END)});`),
  ];
  const made = newProject().write({ 'typed.js': script.join('\n') });
  const { stdout, stderr } = await execute(made, process.execPath, 'typed.js');
  const outputs = stdout.split(END);
  expect([stderr, outputs.length, /failed/.test(stdout)]).toEqual(['', blocks.length + 1, false]);
  for (const [i, block] of blocks.entries()) expectShown(page, block, outputs[i]);
});

it.each([
  ['project', 'report.html', />(bytes|kB)\/call</],
  ['start-up', 'curves.html', /<svg/],
])('follows the %s guide', async (guide, file, content) => {
  const { folder } = await follow(`docs/guides/${guide}.md`);
  expect(readFileSync(join(folder, file), 'utf8')).toMatch(content);
});

it("follows the gate guide, whose workflow fails the same slow commit, and warns where it can't tell", async () => {
  const page = 'docs/guides/gate.md';
  const made = await follow(page);
  const blocks = blocksIn(readPage(page));
  const slow = blocks.find(({ file, code }) => file && code.includes('indexOf'));
  made.write({ [slow.file]: slow.code }).commit();
  const [, script] = /run: \|\n((?: {10}.*\n)+)/.exec(
    blocks.find(({ language }) => language === 'yaml').code,
  );
  expect((await execute(made, 'bash', '-ec', script)).code).toBe(1);
  expect(readFileSync(join(made.temp, 'bench.md'), 'utf8')).toContain('The gate fails');
  expect(
    await execute(made, 'bash', '-ec', script.replace('--affected', '--affected --runs 1')),
  ).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('::warning::'),
  });
});

it('gives the note that the example for `loader` promises', async () => {
  const entry = readPage('docs/notes.md').split('### `loader`')[1].split('\n##')[0];
  const [mistake, fix] = blocksIn(entry)[0].code.trim().split('\n');
  const made = newProject().write({
    'src/app.ts': 'export const a: number = 1;',
    'dist/app.js': 'export const a = 1;',
  });
  const noted = async (line) =>
    (await execute(made, 'bash', '-ec', line.replace('--cold', '--cold --runs 1'))).stdout.includes(
      'loader:',
    );
  expect([await noted(mistake), await noted(fix)]).toEqual([true, false]);
});
