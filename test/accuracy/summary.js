// From trial results to the tables: figures by tool, errors by kind of work, and the targets.
import { KINDS } from './workloads.js';

const PEERS = ['mitata', 'tinybench', 'benchmark.js'];

const unique = (values) => [...new Set(values)];
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
const percent = (share) => (Number.isFinite(share) ? `${(share * 100).toFixed(share < 0.1 ? 2 : 0)}%` : '-');
const where = (trials, wanted) =>
  trials.filter((trial) =>
    Object.entries(wanted).every(([key, value]) => [value].flat().includes(trial[key])),
  );

/** As a log, so that reading double and reading half are equally wrong. */
const errorOf = ({ costs, truth }) => Math.abs(Math.log(costs[1] / costs[0] / truth));
const foundWinner = ({ winner, costs, truth }) => winner && costs[1] > costs[0] === truth > 1;
const covers = (trial) => errorOf(trial) <= Math.log1p(trial.margin);

function rate(trials, test) {
  const hits = trials.filter(test).length;
  return { share: hits / trials.length, text: trials.length > 0 ? `${hits}/${trials.length}` : '-' };
}

function figures(trials) {
  const withMargin = trials.filter(({ margin }) => margin !== undefined);
  return {
    rms: rms(trials.map(errorOf)),
    median: median(trials.map(errorOf)),
    worst: Math.max(...trials.map(errorOf)),
    falseWinners: rate(where(trials, { ratio: 'same' }), ({ winner }) => winner),
    found: rate(where(trials, { ratio: '3%' }), foundWinner),
    missed: rate(where(trials, { ratio: ['3%', '2x'] }), (trial) => !foundWinner(trial)),
    coverage: rate(withMargin, covers),
    halfWidth: median(withMargin.map(({ margin }) => margin)),
    wallMs: median(trials.map(({ wallMs }) => wallMs)),
  };
}

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function groups(trials) {
  return unique(trials.map(({ engine, load }) => `${engine} ${load}`)).flatMap((setting) => {
    const [engine, load] = setting.split(' ');
    const here = where(trials, { engine, load });
    return unique(here.map(({ tool }) => tool))
      .sort()
      .map((tool) => ({ label: [setting, tool], trials: where(here, { tool }) }));
  });
}

function targets(paired, mixed) {
  const ours = (wanted) => figures(where(paired, { tool: 'timer', ...wanted }));
  const rows = [];
  const add = (name, value, text, met) =>
    Number.isFinite(value) && rows.push([name, text, met ? 'met' : '**missed**']);
  const againstPeers = (engine, load, limit, tool = 'timer') => {
    const peers = PEERS.map((peer) => figures(where(paired, { engine, load, tool: peer })).rms);
    const share = ours({ engine, load, tool }).rms / Math.min(...peers.filter(Number.isFinite));
    const name = `${tool} RMS error at most ${limit} of the best peer's: ${engine} ${load}`;
    if (peers.some(Number.isFinite)) add(name, share, share.toFixed(2), share <= limit);
  };
  const addRate = (name, { share, text }, met) => add(name, share, `${text} (${percent(share)})`, met(share));
  for (const [load, limit, least] of [
    ['quiet', 0.5, 0.95],
    ['busy', 0.2, 0.8],
  ]) {
    for (const engine of ['node', 'chromium']) againstPeers(engine, load, limit);
    againstPeers('firefox', load, 1);
    addRate(`False winners at most 2%: ${load}`, ours({ load }).falseWinners, (share) => share <= 0.02);
    const { found } = ours({ load, engine: ['node', 'chromium'] });
    addRate(`3% found in ${percent(least)}: node and chromium ${load}`, found, (share) => share >= least);
  }
  againstPeers('chromium', 'busy', 1, 'timer-250');
  addRate('Interval covers the truth in 90%', ours({}).coverage, (share) => share >= 0.9);
  const { halfWidth } = ours({ engine: 'chromium', load: 'quiet' });
  add('Median half-width under 1%: chromium quiet', halfWidth, percent(halfWidth), halfWidth < 0.01);
  for (const kind of unique(mixed.map((trial) => trial.kind))) {
    const errors = where(mixed, { kind }).flatMap(({ costs, alone }) =>
      costs.map((ns, i) => Math.abs(ns / alone[i] - 1)),
    );
    const worst = Math.max(...errors);
    const text = `${rate(errors, (error) => error <= 0.1).text}, median ${percent(median(errors))}, worst ${percent(worst)}`;
    add(`Within 10% of the long-run average: ${kind}`, worst, text, worst <= 0.1);
  }
  const overruns = paired
    .filter(({ budgetMs }) => budgetMs)
    .map(({ wallMs, budgetMs }) => Math.abs(wallMs / budgetMs - 1));
  const worstOverrun = Math.max(...overruns);
  const wallText = `${rate(overruns, (share) => share <= 0.1).text}, worst ${percent(worstOverrun)}`;
  add('Wall time within 10% of the budget', worstOverrun, wallText, worstOverrun <= 0.1);
  return table(['Target', 'Measured', 'Result'], rows);
}

export function summarise(trials) {
  const paired = trials.filter(({ truth }) => truth);
  const kinds = Object.keys(KINDS).filter((kind) => paired.some((trial) => trial.kind === kind));
  const byTool = groups(paired).map(({ label, trials: own }) => {
    const f = figures(own);
    const errors = [f.rms, f.median, f.worst].map(percent);
    const rates = [f.falseWinners, f.missed, f.coverage].map(({ text }) => text);
    return [...label, ...errors, ...rates, percent(f.halfWidth), `${(f.wallMs / 1000).toFixed(1)} s`];
  });
  const byKind = groups(paired).map(({ label, trials: own }) => [
    ...label,
    ...kinds.map((kind) => percent(figures(where(own, { kind })).rms)),
  ]);
  return [
    targets(
      paired,
      trials.filter(({ alone }) => alone),
    ),
    table(
      [
        'Setting',
        'Tool',
        'RMS error',
        'Median',
        'Worst',
        'False winners',
        'Missed winners',
        'Covered',
        'Half-width',
        'Wall',
      ],
      byTool,
    ),
    table(['RMS error in', 'Tool', ...kinds], byKind),
  ].join('\n\n');
}
