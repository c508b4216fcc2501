// From trial results to the tables: figures by tool, errors by kind of work, and the targets.
import {
  covers,
  errorOf,
  foundWinner,
  median,
  percent,
  rate,
  rms,
  Targets,
  table,
  unique,
  where,
} from '../tables.js';
import { PEERS } from '../tools.js';
import { KINDS } from './synthetic-workloads.js';

function figures(trials) {
  const withMargin = trials.filter(({ margin }) => margin !== undefined);
  return {
    rms: rms(trials.map(errorOf)),
    median: median(trials.map(errorOf)),
    worst: Math.max(...trials.map(errorOf)),
    falseWinners: rate(where(trials, { ratio: 'same' }), ({ winner }) => winner),
    missed: rate(where(trials, { ratio: '2x' }), (trial) => !foundWinner(trial)),
    coverage: rate(withMargin, covers),
    halfWidth: median(withMargin.map(({ margin }) => margin)),
    wallMs: median(trials.map(({ wallMs }) => wallMs)),
  };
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
  const all = new Targets();
  const againstPeers = (engine, load, limit, tool = 'timer') => {
    const peers = PEERS.map((peer) => figures(where(paired, { engine, load, tool: peer })).rms);
    const share = ours({ engine, load, tool }).rms / Math.min(...peers.filter(Number.isFinite));
    const name = `${tool} RMS error at most ${limit} of the best peer's: ${engine} ${load}`;
    if (peers.some(Number.isFinite)) all.add(name, share, share.toFixed(2), share <= limit);
  };
  for (const [load, limit] of [
    ['quiet', 0.5],
    ['busy', 0.2],
  ]) {
    for (const engine of ['node', 'chromium']) againstPeers(engine, load, limit);
    againstPeers('firefox', load, 1);
    all.atMost(`False winners, ${load}`, ours({ load }).falseWinners, 0.02);
  }
  againstPeers('chromium', 'busy', 1, 'timer-250');
  all.atLeast('The interval covers the truth', ours({}).coverage, 0.9);
  for (const kind of unique(mixed.map((trial) => trial.kind))) {
    const errors = where(mixed, { kind }).flatMap(({ costs, alone }) =>
      costs.map((ns, i) => Math.abs(ns / alone[i] - 1)),
    );
    const worst = Math.max(...errors);
    const text = `${rate(errors, (error) => error <= 0.1).text}, median ${percent(median(errors))}, worst ${percent(worst)}`;
    all.add(`Within 10% of the long-run average: ${kind}`, worst, text, worst <= 0.1);
  }
  const overruns = paired
    .filter(({ budgetMs }) => budgetMs)
    .map(({ wallMs, budgetMs }) => Math.abs(wallMs / budgetMs - 1));
  const worstOverrun = Math.max(...overruns);
  const wallText = `${rate(overruns, (share) => share <= 0.1).text}, worst ${percent(worstOverrun)}`;
  all.add('Wall time within 10% of the budget', worstOverrun, wallText, worstOverrun <= 0.1);
  return all;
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
        '2× missed',
        'Covered',
        'Half-width',
        'Wall',
      ],
      byTool,
    ),
    table(['RMS error in', 'Tool', ...kinds], byKind),
  ];
}
