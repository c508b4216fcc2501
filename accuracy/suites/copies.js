// Two copies of a library that the `real` suite doesn't have. Any winner is a false one.
import { MORE_LIBRARIES } from '../libraries.js';
import { covers, groupBy, median, percent, rate, Targets, table, where } from '../tables.js';
import { real } from './real.js';

const UNSETTLED = ['warming-up', 'uneven'];

function* specs() {
  for (const [library, { heldOut = false }] of Object.entries(MORE_LIBRARIES))
    yield { library, heldOut, kind: 'copies', tool: 'timer' };
}

const hasWinner = ({ winner }) => winner;
const unsettled = (trials) =>
  trials.filter(({ codes }) => codes.flat().some((code) => UNSETTLED.includes(code)));

function summarise(trials) {
  const targets = new Targets();
  targets.atMost('A winner between copies', rate(trials, hasWinner), 0.03);
  targets.atMost('The same, held out', rate(where(trials, { heldOut: true }), hasWinner), 0.03);
  targets.atMost('A winner from a run that had not settled', rate(unsettled(trials), hasWinner), 0);
  const rows = groupBy(trials, 'engine', 'load', 'heldOut').map(([[engine, load, heldOut], own]) => [
    `${engine} ${load}`,
    heldOut ? 'held out' : 'tuned on',
    ...[rate(own, hasWinner), rate(unsettled(own), hasWinner), rate(own, covers)].map(({ text }) => text),
    percent(median(own.map(({ margin }) => margin))),
  ]);
  return [
    targets,
    table(['Setting', 'Libraries', 'Winners', 'Of unsettled runs', 'Covered', 'Half-width'], rows),
  ];
}

export const copies = { engines: ['node', 'chromium'], specs, run: real.run, summarise };
