import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scriptFlagsFor } from '../../../src/runner/loader/node-flags.ts';
import { project } from '../../support/projects.js';

it.each([
  [{ bench: 'npm run build && node --jitless --expose_gc b.js --own' }, 'b.js', ['--jitless', '--expose-gc']],
  [{ bench: 'node --jitless bench/*.js' }, 'bench/b.js', ['--jitless']],
  [{ bench: 'node --no-opt build.js && node --jitless a.js; node ./b.js' }, 'b.js', []],
  [{ bench: 'node a.js', 'bench:b': 'node --no-opt b.js' }, 'b.js', ['--no-opt']],
  [{ 'bench:slow': 'node --jitless b.js', bench: 'node b.js' }, 'b.js', []],
  [{ test: 'node --jitless b.js', 'bench:a': 'node --no-opt a.js' }, 'b.js', []],
  [
    { benchmark: 'cross-env NODE_OPTIONS="--no-opt -C source" mocha' },
    'b.js',
    ['--no-opt', '--conditions=source'],
  ],
  [{ bench: 'node --inspect-brk --cpu-prof --watch --stack-size=900 b.js' }, 'b.js', ['--stack-size=900']],
  [{ bench: 'node --import tsx --experimental-strip-types --no-opt b.ts' }, 'b.ts', ['--no-opt']],
  [{ bench: 'node --import tsx b.js' }, 'b.js', ['--import=tsx']],
  [{ bench: 'tsx --tsconfig a.json --conditions @a/source b.ts' }, 'b.ts', ['--conditions=@a/source']],
  [{ bench: 'bun --smol --expose-gc b.js' }, 'b.js', ['--expose-gc']],
  [
    { bench: 'node --unhandled-rejections strict --loader a --no-opt b.js' },
    'b.js',
    ['--unhandled-rejections=strict', '--loader=a', '--no-opt'],
  ],
  [
    { bench: 'node --permission --allow-fs-read=. --allow-natives-syntax b.js' },
    'b.js',
    ['--allow-natives-syntax'],
  ],
])('reads %j for %s', (scripts, file, flags) => {
  const { folder } = project({ 'package.json': JSON.stringify({ scripts }), '.git/HEAD': '' });
  expect(scriptFlagsFor(join(folder, file))).toEqual(flags);
});

it("fills in the shell's variables", () => {
  vi.stubEnv('MORE', '--no-opt --sparkplug').stubEnv('NODE_OPTIONS', '--no-warnings');
  onTestFinished(() => vi.unstubAllEnvs());
  const bench = `NODE_OPTIONS="$NODE_OPTIONS --jitless" node $UNSET \${MORE} --stack-size=\${UNSET:-900} b.js`;
  const { folder } = project({ 'package.json': JSON.stringify({ scripts: { bench } }), '.git/HEAD': '' });
  expect(scriptFlagsFor(join(folder, 'b.js'))).toEqual([
    '--jitless',
    '--no-opt',
    '--sparkplug',
    '--stack-size=900',
  ]);
});

it("finds a script's files from its own folder", () => {
  const scripts = { bench: 'node --env-file .env -r ./first.js b.js' };
  const { folder } = project({ 'a/package.json': JSON.stringify({ scripts }), 'a/first.js': '' });
  expect(scriptFlagsFor(join(folder, 'a/b.js'))).toEqual([
    `--env-file=${join(folder, 'a/.env')}`,
    `--require=${join(folder, 'a/first.js')}`,
  ]);
});

it('refuses a package.json that is not JSON', () => {
  const { folder } = project({ 'package.json': '{"scripts": {"bench": "node --jitless b.cjs"},}' });
  expect(() => scriptFlagsFor(join(folder, 'b.cjs'))).toThrow(/package.json can't be read.*JSON/);
});
