// Everyday comparisons typed into a real DevTools window, against the same in a page that never had it open.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { serveFolder } from '../../demo/static-server.js';
import { launchWithWindow, until } from '../../test/support/devtools.js';
import { EVERYDAY, PAGE_BODY } from '../comparisons/everyday.js';
import { groupBy, mean, median, rate, Targets, table, where } from '../tables.js';
import { beyondBand } from '../tools.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TOOLS = ['timer', 'baseline', 'mitata', 'tinybench'];
/** The browser, and each DevTools window, is busy with its own start for a while. */
const SETTLE_MS = 1000;

/** The page's title is the one thing that can be read without attaching to it. */
const HEAD = `<script src="/dist/timer.min.js"></script><script>
  const report = (result) => { document.title = JSON.stringify(result); };
  const loadTool = async (name) => {
    const tool = (await import('/accuracy/tools.js')).TOOLS[name];
    const loaded = await tool.load();
    return (workload) => tool.run(loaded, workload);
  };
  function follow(rows, typedAt) {
    let waitMs, firstVerdicts;
    const log = console.table;
    console.table = (...table) => { waitMs ??= performance.now() - typedAt; log(...table); };
    return Promise.resolve(rows()).then((rows) => setInterval(() => {
      if (!waitMs) return;
      firstVerdicts ??= rows.map((row) => row.verdict);
      report({
        costs: rows.map((row) => row.nsPerCall), winner: rows.some((row) => row.verdict === 'fastest'),
        unsure: rows.some((row) => row.verdict === 'unsure'), atOnce: !firstVerdicts.includes('unsure'),
        timedIn: rows[0].timedIn, waitMs, notes: rows.flatMap((row) => row.notes.map((note) => note.code)),
      });
    }, 200));
  }
</script>`;

function lineFor({ fns: [a, b], arg, async }, tool) {
  if (tool === 'timer')
    return `follow(() => timer.timeFunction({ a: ${a}, b: ${b} }, [${arg}]), performance.now())`;
  const fns = `[function f0() { return a(arg) }, function f1() { return b(arg) }]`;
  return `{ const a = ${a}, b = ${b}, arg = ${arg || 0}; loadTool('${tool}').then((run) => run({ fns: ${fns}, async: ${!!async} })).then(report) }`;
}

async function runIn(browser, serve, { setUp, line, waitsForClosing }, open) {
  const script = open ? '' : `<script>${setUp}; setTimeout(() => { ${line} }, ${SETTLE_MS})</script>`;
  const tab = await browser.open(serve(`<!doctype html>${PAGE_BODY}${HEAD}${script}`));
  const reported = (wanted) =>
    until('a result', async () => {
      const title = await tab.title();
      const result = title.startsWith('{') && JSON.parse(title);
      return result && wanted(result) && result;
    });
  if (open) {
    await tab.openDevTools();
    if (setUp) await tab.type(setUp);
    await sleep(SETTLE_MS);
    await tab.type(line);
  }
  let result = await reported(() => true);
  if (result.unsure && waitsForClosing) {
    await tab.closeDevTools();
    result = await reported(({ unsure }) => !unsure);
  }
  await tab.close();
  return result;
}

function* specs() {
  for (const name of Object.keys(EVERYDAY)) for (const tool of TOOLS) yield { name, tool };
}

/** `use` gets a function that runs a line in a new tab, with DevTools open or not, and gives what the line reports. */
export async function inWindow(use) {
  const pages = new Map([['/favicon.ico', { body: '' }]]);
  const server = await serveFolder(ROOT, { pages });
  const serve = (body) => pages.set('/page.html', { body }) && `${server.origin}/page.html`;
  const browser = await launchWithWindow();
  try {
    await sleep(SETTLE_MS);
    return await use((call, open) => runIn(browser, serve, call, open));
  } finally {
    await browser.close();
    server.close();
  }
}

function run({ name, tool }) {
  const call = { setUp: EVERYDAY[name].setUp, line: lineFor(EVERYDAY[name], tool), waitsForClosing: true };
  return inWindow(async (runOne) => ({ open: await runOne(call, true), closed: await runOne(call, false) }));
}

const ratioOf = ({ costs }) => costs[1] / costs[0];
const isWithin = (share) => (trial) =>
  Math.abs(Math.log(ratioOf(trial.open) / ratioOf(trial.closed))) <= Math.log1p(share);

function summarise(all) {
  // No one tool is the judge: the truth is the middle of what all of them read with DevTools closed.
  const trials = groupBy(all, 'name').flatMap(([[name], own]) => {
    const logs = own.map(({ closed }) => Math.log(ratioOf(closed)));
    const truth = Math.exp(mean([median(logs), -median(logs.map((log) => -log))]));
    return own.map((trial) => ({ ...trial, truth, stays: !!EVERYDAY[name].stays }));
  });
  const isWrong = ({ open, truth }) =>
    open.winner && beyondBand([1, truth]) && ratioOf(open) > 1 !== truth > 1;
  const ours = where(trials, { tool: 'timer' });
  const movable = where(ours, { stays: false });
  const waits = ours.map(({ open, closed }) => open.waitMs / closed.waitMs);
  const targets = new Targets();
  targets.atMost('A wrong winner', rate(ours, isWrong), 0);
  targets.atLeast(
    'A verdict with no further step, of those that can move',
    rate(movable, ({ open }) => open.atOnce),
    1,
  );
  targets.atLeast("Their ratio within 20% of the closed page's", rate(movable, isWithin(0.2)), 0.9);
  const longest = Math.max(...waits);
  targets.add(
    "The wait at most 1.3 times the closed page's",
    longest,
    `${median(waits).toFixed(2)}, at most ${longest.toFixed(2)}`,
    longest <= 1.3,
  );
  const byTool = groupBy(trials, 'tool').map(([[tool], own]) => [
    tool,
    ...[isWrong, isWithin(0.2), (trial) => !isWithin(1)(trial)].map((test) => rate(own, test).text),
  ]);
  const figure = (ratio) => String(Number(ratio.toPrecision(3)));
  const byName = groupBy(trials, 'name').map(([[name], own]) => [
    name,
    figure(own[0].truth),
    ...own.map(
      (trial) =>
        `${figure(ratioOf(trial.open))} (${figure(ratioOf(trial.closed))})${isWrong(trial) ? ' **wrong**' : ''}`,
    ),
    where(own, { tool: 'timer' }).map(({ open }) => (open.atOnce ? open.timedIn : 'once closed')),
  ]);
  return [
    targets,
    table(['Tool', 'Wrong winners', 'Within 20% of its own closed ratio', 'Off by 2× or more'], byTool),
    table(
      ['Second over first: open (closed)', 'Truth', ...byTool.map(([tool]) => tool), 'Ours timed in'],
      byName,
    ),
  ];
}

export const devtools = { engines: ['devtools'], specs, run, summarise };
