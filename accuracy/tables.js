// What the suites' summaries share.

export const unique = (values) => [...new Set(values)];
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const rms = (values) => Math.sqrt(mean(values.map((value) => value ** 2)));
export const percent = (share) =>
  Number.isFinite(share) ? `${(share * 100).toFixed(Math.abs(share) < 0.1 ? 1 : 0)}%` : '-';

export const where = (trials, wanted) =>
  trials.filter((trial) =>
    Object.entries(wanted).every(([key, value]) => [value].flat().includes(trial[key])),
  );

/** The trials, grouped by the given fields: `[values, trials]` for each group. */
export function groupBy(trials, ...keys) {
  const labels = unique(trials.map((trial) => JSON.stringify(keys.map((key) => trial[key]))));
  return labels
    .map((label) => JSON.parse(label))
    .map((values) => [values, trials.filter((trial) => keys.every((key, i) => trial[key] === values[i]))]);
}

export function rate(trials, test) {
  const hits = trials.filter(test).length;
  return { share: hits / trials.length, text: trials.length > 0 ? `${hits}/${trials.length}` : '-' };
}

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A table of targets. One that no trial bears on is left out. */
export class Targets {
  rows = [];

  add(name, value, text, met) {
    if (Number.isFinite(value)) this.rows.push([name, text, met ? 'met' : '**missed**']);
  }

  atLeast(name, { share, text }, least) {
    this.add(`${name}: at least ${least * 100}%`, share, `${text} (${percent(share)})`, share >= least);
  }

  atMost(name, { share, text }, most) {
    this.add(`${name}: at most ${most * 100}%`, share, `${text} (${percent(share)})`, share <= most);
  }

  toString() {
    return table(['Target', 'Measured', 'Result'], this.rows);
  }
}

/** As a log, so that reading double and reading half are equally wrong. */
export const errorOf = ({ costs, truth }) => Math.abs(Math.log(costs[1] / costs[0] / truth));
export const foundWinner = ({ winner, costs, truth }) => winner && costs[1] > costs[0] === truth > 1;
export const covers = (trial) => errorOf(trial) <= Math.log1p(trial.margin);
