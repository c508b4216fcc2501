import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { format, version } from '../../../src/index.ts';
import { loadReporter } from '../../../src/runner/reports/reporters.ts';
import { fakeProject } from '../../support/in-process.js';
import { SIMULATED } from '../../support/projects.js';

const RACE = {
  'a.bench.js': `${SIMULATED} suite('race', { clock }, () => { bench('fast', () => work(1)); bench('@slow', () => work(2)); bench('broken', () => work.missing()); });`,
};

it.each([
  [['--max-tim', '5'], /Did you mean --max-time\?/],
  [['--maxTime=5'], /Did you mean --max-time\?/],
  [['--runs', '1.5'], /whole number/],
  [['--duration', '--dry'], /--duration is missing its value/],
  [['-g', '('], /regular expression/],
  [['-R', 'jsno'], /Did you mean json\?/],
  [['--browser', 'safari'], /chromium or firefox/],
  [['--fail-slower', '5'], /only with --against/],
  [['-e', '1 +'], /syntax error/],
  [['-o', '.'], /can't be written/],
  [['-c', 'none.json'], /can't be read/],
  [['-c', 'typo.json'], /no setting "max-time". Did you mean maxTime\?/],
  [['-c', 'a.bench.js'], /not valid JSON.*no comments/],
])('refuses %j', async (args, message) => {
  const result = await fakeProject({ ...RACE, 'typo.json': '{"max-time": 1}' }).run(args);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});

it('has a help that fits two screens, and a version', async () => {
  const lines = (await fakeProject().run(['-h'])).stdout.split('\n');
  expect([lines.length <= 48, Math.max(...lines.map(({ length }) => length)) <= 80]).toEqual([true, true]);
  expect((await fakeProject().run(['-v'])).stdout).toBe(`${version}\n`);
});

it('says how to get a missing browser', async () => {
  const { stderr } = await fakeProject(RACE).run(['--browser', 'firefox'], {
    env: { PATH: '', FIREFOX_BIN: '' },
  });
  expect(stderr).toMatch(/apt install firefox-esr.*FIREFOX_BIN/);
});

it('stops once sure, or says what is still open', async () => {
  const wobbly = `${SIMULATED} const turn = require('node:fs').readdirSync('.').length % 2; require('node:fs').writeFileSync('f' + process.pid, '');
    suite('wobbly', { clock }, () => { bench('a', () => work(1 + turn)); bench('b', () => work(2 - turn)); });`;
  const made = fakeProject({ ...RACE, 'b.bench.js': wobbly });
  const { suites, formatVersion } = await made.report(['-g', 'fast|slow']);
  expect([formatVersion, suites[0].runs, suites[0].open]).toEqual([1, 3, []]);
  expect(format(suites[0].rows)).toContain('fast is fastest: “@slow” is 2× slower');
  const [{ rows, open }] = (await made.report(['b.bench.js', '--runs', '4'])).suites;
  expect([rows.map(({ verdict }) => verdict), open.length]).toEqual([['unsure', 'unsure'], 1]);
  expect((await made.run(['b.bench.js', '--runs', '2'])).stdout).toMatch(
    /There is no winner yet between . and .\.\nNot settled after 2 runs: . against ./,
  );
});

it('puts rivals in order of time, and calls none tied that is not settled', async () => {
  const made = fakeProject({
    'a.bench.js': `${SIMULATED} const fs = require('node:fs'); let calls = 0;
      const wobbly = () => { if (!calls++) fs.appendFileSync('runs', '.'); work(fs.readFileSync('runs').length % 2 ? 1 : 1.8); };
      suite('s', { clock }, () => { bench('wobbly', wobbly); bench('behind', () => work(1.2)); bench('best', () => work(1)); });`,
  });
  const { stdout } = await made.run(['--runs', '4', '--duration', '30', '-o', 'out.json']);
  const [{ rows }] = JSON.parse(readFileSync(join(made.folder, 'out.json'), 'utf8')).suites;
  expect(rows.map(({ verdict }) => verdict)).toEqual(['unsure', 'slower', 'unsure']);
  expect(stdout).toMatch(
    /\nbest .*\nbehind .*\nwobbly .*\n\nThere is no winner yet between best and wobbly\. behind is 20% slower/,
  );
  expect(stdout).not.toContain('tied');
});

describe('reporters', () => {
  const output = async (name, env) =>
    (
      await fakeProject({ ...RACE, 'mine.mjs': 'export default (r) => r.suites[0].path[0]' }).run(
        ['-R', name],
        {
          env,
        },
      )
    ).stdout;

  it.each([
    ['text', /^Node \d.* cores?, .*\n\na\.bench\.js › race \(3 runs\)\n/],
    ['markdown', /^### a\.bench\.js › race .*\| `@slow` /s],
    ['csv', /,error,file,suite,runs\r\nfast,fastest,.*,a\.bench\.js,race,3\r\n'@slow/],
    ['html', /^<!doctype html>.*<table>/s],
    ['none', /^$/],
    ['./mine.mjs', /^race$/],
  ])('%s', async (name, pattern) => expect(await output(name)).toMatch(pattern));

  it('leave failed rows out for tracking services', async () => {
    const value = expect.closeTo(1e6, -1);
    expect(JSON.parse(await output('github-benchmark'))).toEqual([
      { name: 'race:fast', unit: 'ns/op', value, range: expect.stringMatching(/^± \d/) },
      expect.objectContaining({ name: 'race:@slow' }),
    ]);
    expect(JSON.parse(await output('bencher'))['race:fast']).toEqual({
      latency: { value, lower_value: expect.closeTo(0.995e6, -3), upper_value: expect.closeTo(1.005e6, -3) },
    });
  });

  it.each(['github-benchmark', 'bencher'])(
    'give %s no row at the floor, and no line in a name',
    async (name) => {
      const made = fakeProject({
        'a.bench.js': `${SIMULATED} suite('line 4 #2', { clock }, () => { bench('real', () => work(1)); });
        suite('s', () => { bench('empty', () => {}); });`,
      });
      const report = await made.report(['--runs', '1', '--duration', '10']);
      report.suites[1].rows[0].notes = [{ code: 'floor' }];
      const text = (await loadReporter(name))(report);
      expect([text.includes('"#2:real"'), text.includes('empty')]).toEqual([true, false]);
    },
  );

  it('use colour only where it is wanted', async () => {
    expect(await output('text', { FORCE_COLOR: '1' })).toContain('\x1b[1m');
    expect(await output('text', { FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
  });

  it('write to a file, and still show the text', async () => {
    const made = fakeProject(RACE);
    const { stdout } = await made.run(['-R', 'json', '-o', 'new/out.json', '--memory']);
    expect(stdout).toContain('fast is fastest');
    expect(
      JSON.parse(readFileSync(join(made.folder, 'new/out.json'), 'utf8')).suites[0].rows[0],
    ).toHaveProperty('bytesPerCall');
  });
});
