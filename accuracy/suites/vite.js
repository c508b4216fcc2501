// The Vite plugin: what it costs, whether a planted function is ranked first, and whether real projects' tests still pass.
// VITE_PROJECTS lists the folders of those, each with its packages installed and a vitest suite.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch } from '../../test/support/browsers.js';
import { APPS, serveApp } from '../../test/support/vite-apps.js';
import { median, rate, Targets, table, where } from '../tables.js';

const DIST = fileURLToPath(new URL('../../dist/', import.meta.url));
const PLANT_IN = ['filterSort', 'summary', 'normalise', 'label', 'initial'];
const KEYS = 10;

/** The app's functions, all quick but for one. `byAge` is called thousands of times a key, so the watch's own time is far more than theirs. */
function plantedSource(planted) {
  const plant = (name, calls) =>
    name === planted
      ? `spin = 0; for (const end = performance.now() + ${4 / calls}; performance.now() < end; ) spin++;`
      : '';
  return `let spin = 0;
    export const makePeople = (length) => Array.from({ length }, (_, id) => ({ id, name: 'Ada ' + id, age: (id * 7919) % 997 }));
    export function normalise(text) { ${plant('normalise', 1)} return text.toLowerCase(); }
    function initial(name) { ${plant('initial', 1)} return name[0]; }
    export function label(person) { ${plant('label', 8)} return person.name; }
    export const summary = (people) => { ${plant('summary', 1)} return initial('people') + people.length; };
    const byAge = (a, b) => a.age - b.age;
    export function filterSort(people, query) {
      ${plant('filterSort', 1)} const wanted = normalise(query);
      return people.filter((one) => one.name.toLowerCase().includes(wanted)).map(({ id, name, age }) => ({ id, name, age })).sort(byAge);
    }`;
}

const WORK = `export function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
  const add = (a, b) => (a + b) | 0;
  export function calls(n) { let sum = 0; for (let i = 0; i < n; i++) sum = add(sum, i); return sum; }
  const size = ({ width, height = 2 }) => width * height;
  export function patterns(n) { let sum = 0; for (let i = 0; i < n; i++) sum = (sum + size({ width: i & 255 })) | 0; return sum; }
  const byValue = (a, b) => a - b;
  export const sorts = (n) => Array.from({ length: n }, (_, i) => (i * 7919) % 997).sort(byValue);
  class Vector {
    constructor(x, y) { this.x = x; this.y = y; }
    get length() { return Math.sqrt(this.dot(this)); }
    dot(other) { return this.x * other.x + this.y * other.y; }
    plus(other) { return new Vector(this.x + other.x, this.y + other.y); }
    times(factor) { return new Vector(this.x * factor, this.y * factor); }
  }
  export function methods(n) { let sum = 0; const step = new Vector(0.5, 1.5); for (let i = 0; i < n; i++) sum += step.times(i).plus(step).length; return sum; }
  class Row { count = 0; onClick = () => this.count++; }
  export function fields(n) { const rows = Array.from({ length: n }, () => new Row()); for (const row of rows) row.onClick(); return rows.length; }
  export function blank(x) { return x; }`;

/** Runs in the page. The plain copy is the same text, from a URL that the plugin never sees. */
async function measureCosts(plainUrl) {
  const [served, plain] = await Promise.all([import('/src/work.js'), import(plainUrl)]);
  const time = (work) => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  // In a fixed order, garbage collection could keep step with one side.
  const pairs = (a, b) =>
    Array.from({ length: 101 }, () =>
      Math.random() < 0.5 ? [time(a), time(b)] : [time(b), time(a)].reverse(),
    );
  const ratios = Object.entries({
    fib: 29,
    calls: 5e6,
    patterns: 5e6,
    sorts: 3e4,
    methods: 2e6,
    fields: 1e5,
  }).map(([name, n]) => [
    name,
    pairs(
      () => served[name](n),
      () => plain[name](n),
    ).map(([a, b]) => a / b),
  ]);
  const now = performance.now.bind(performance);
  const clocked = (x) => {
    const start = now();
    const result = plain.blank(x);
    globalThis.sink = now() > start;
    return result;
  };
  const loop = (fn) => () => {
    for (let i = 0; i < 5e4; i++) fn(i);
  };
  globalThis.timer.watch('src/work.js');
  return { ratios, addedNs: pairs(loop(served.blank), loop(clocked)).map(([a, b]) => ((a - b) * 1e6) / 5e4) };
}

async function inApp(name, files, action) {
  const app = await serveApp(name, (root) => {
    for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  });
  const browser = await launch('chromium');
  try {
    const page = await browser.newPage();
    await page.goto(app.url);
    await page.waitForSelector('li');
    return await action(page);
  } finally {
    await browser.close();
    await app.close();
  }
}

const rankPlanted = ({ app, planted }) =>
  inApp(
    app,
    { 'src/people.ts': plantedSource(planted), 'src/select.ts': "export * from './people.ts';" },
    async (page) => {
      await page.evaluate("w = timer.watch('src/**')");
      await page.focus('input');
      for (let i = 0; i < KEYS; i++) await page.keyboard.press(i % 2 ? 'Backspace' : 'a');
      const top = (await page.evaluate('w.stop()')).slice(0, 3);
      return {
        first: top[0].name.endsWith(`#${planted}`),
        top: top.map(({ name, selfMs }) => `${name.split('#')[1]} ${selfMs.toFixed(0)}`),
      };
    },
  );

const costs = () =>
  inApp('react', { 'src/work.js': WORK }, async (page) => {
    const plain = `data:text/javascript,${encodeURIComponent(WORK)}`;
    const { ratios, addedNs } = await page.evaluate(measureCosts, plain);
    return { ratios: ratios.map(([name, all]) => [name, median(all)]), addedNs: median(addedNs) };
  });

const GROW_PAGE =
  "document.body.appendChild(Object.assign(document.createElement('p'), { innerHTML: '<b>a </b><i>b </i>'.repeat(3000) })).style.width = '50%'; document.body.style.width = 300 + Math.random() * 400 + 'px'";

/** What each key sets off besides a watched call of 5 ms. */
const OTHER_WORK = {
  nothing: '',
  '10 ms': 'spin(10)',
  '60 ms': 'spin(60)',
  'twelve tasks of 5 ms':
    'let left = 12; const { port1, port2 } = new MessageChannel(); port1.onmessage = () => (spin(5), --left && port2.postMessage(0)); port2.postMessage(0)',
  layout: GROW_PAGE,
};

/** Holds a ranking's busy time against the browser's own sum of its tasks. */
const busyTime = ({ other }) =>
  inApp('react', {}, async (page) => {
    await page.evaluate(`document.body.innerHTML = '<input>';
      const spin = (ms) => { for (const end = performance.now() + ms; performance.now() < end; ); };
      const app = { seen: () => spin(5) };
      document.querySelector('input').oninput = () => { app.seen(); ${OTHER_WORK[other]} };
      w = timer.watch(app)`);
    const before = await page.metrics();
    await page.type('input', 'a'.repeat(2 * KEYS), { delay: 150 });
    const after = await page.metrics();
    const [{ selfMs, busyShare }] = await page.evaluate('w.stop()');
    const tasksMs = 1e3 * (after.TaskDuration - before.TaskDuration);
    return {
      busyMs: selfMs / busyShare,
      tasksMs,
    };
  });

/** Runs the project's own vitest, through a config that may add the plugin and watch every function. */
function runTests(folder, watched) {
  const own = readdirSync(folder)
    .filter((name) => /^vite(st)?\.config\./.test(name))
    .sort()
    .at(-1);
  const [config, setup, report, calls] = ['config.mjs', 'setup.mjs', 'report.json', 'calls.txt'].map((name) =>
    join(folder, `timer-js.${name}`),
  );
  const added = `{ plugins: [timer()], test: { setupFiles: [${JSON.stringify(setup)}] } }`;
  writeFileSync(calls, '');
  writeFileSync(
    setup,
    `import { appendFileSync } from 'node:fs'; import { createRequire } from 'node:module'; import { afterAll } from 'vitest';
     const timer = createRequire(${JSON.stringify(setup)})(${JSON.stringify(`${DIST}index.cjs`)});
     const watch = timer.watch('**');
     afterAll(() => appendFileSync(${JSON.stringify(calls)}, watch.stop().filter((one) => one.calls).map((one) => one.name + '\\n').join('')));`,
  );
  writeFileSync(
    config,
    `import { mergeConfig } from 'vitest/config'; import own from './${own}';
     const { default: timer } = await import(${JSON.stringify(DIST)} + 'vite.js');
     export default async (env) => mergeConfig(${watched ? added : '{}'}, await (typeof own === 'function' ? own(env) : own));`,
  );
  try {
    const flags = ['--config', config, '--coverage.enabled=false', '--reporter=json', '--outputFile', report];
    spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...flags], {
      cwd: folder,
      stdio: 'ignore',
    });
    const tests = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap(
      ({ assertionResults }) => assertionResults,
    );
    const passed = tests.flatMap(({ status, fullName }) => (status === 'passed' ? fullName : []));
    return { passed, total: tests.length, functions: new Set(readFileSync(calls, 'utf8').match(/.+/g)).size };
  } finally {
    for (const file of [config, setup, report, calls]) rmSync(file, { force: true });
  }
}

function project({ folder }) {
  const [plain, watched] = [runTests(folder, false), runTests(folder, true)];
  const lost = plain.passed.filter((name) => !watched.passed.includes(name));
  return {
    total: plain.total,
    passed: [plain.passed.length, watched.passed.length],
    functions: watched.functions,
    lost,
  };
}

export const vite = {
  engines: ['node'],

  *specs({ load }) {
    if (load !== 'quiet') return;
    yield { kind: 'costs' };
    for (const app of APPS) for (const planted of PLANT_IN) yield { kind: 'planted', app, planted };
    for (const other of Object.keys(OTHER_WORK)) yield { kind: 'busy', other };
    for (const folder of process.env.VITE_PROJECTS?.split(delimiter) ?? []) yield { kind: 'project', folder };
  },

  run: (spec) => ({ costs, planted: rankPlanted, busy: busyTime, project })[spec.kind](spec),

  summarise(trials) {
    const [costTrials, planted, projects] = ['costs', 'planted', 'project'].map((kind) =>
      where(trials, { kind }),
    );
    const targets = new Targets();
    targets.atLeast(
      'The planted function is ranked first',
      rate(planted, ({ first }) => first),
      0.9,
    );
    const addedNs = median(costTrials.map((trial) => trial.addedNs));
    targets.add(
      'Ranking adds under 200 ns, beyond two clock reads',
      addedNs,
      `${addedNs?.toFixed(0)} ns`,
      addedNs < 200,
    );
    const slowest = Math.max(...costTrials.flatMap(({ ratios }) => ratios.map(([, ratio]) => ratio)));
    targets.add(
      'Code that is not watched takes at most 2% longer',
      slowest,
      `${slowest.toFixed(2)}×`,
      slowest <= 1.02,
    );
    targets.atLeast(
      "A project's tests pass as before",
      rate(projects, ({ lost, functions }) => functions > 0 && lost.length === 0),
      1,
    );
    return [
      targets,
      table(
        ['Unwatched, against plain code'],
        costTrials.map(({ ratios }) => [
          ratios.map(([name, ratio]) => `${name} ${ratio.toFixed(2)}`).join(', '),
        ]),
      ),
      table(
        ['Other work for each key', 'Busy ms', "Chromium's tasks, ms"],
        where(trials, { kind: 'busy' }).map(({ other, busyMs, tasksMs }) => [
          other,
          Math.round(busyMs),
          Math.round(tasksMs),
        ]),
      ),
      table(
        ['App', 'Planted in', 'Self ms'],
        planted.map(({ app, planted: name, top }) => [app, name, top.join(', ')]),
      ),
      table(
        ['Project', 'Tests', 'Pass', 'Pass watched', 'Functions called', 'Lost'],
        projects.map(({ folder, total, passed, functions, lost }) => [
          basename(folder),
          total,
          ...passed,
          functions,
          lost.join('; '),
        ]),
      ),
    ];
  },
};
