// `npm run accuracy:rules` replays the committed recordings with each rule of the analysis turned off in turn.
import { importAnalysis } from './bundles.js';
import { baseline, judgedBy, loadTrials, score, withoutExtension } from './replays.js';
import { groupBy, table } from './tables.js';

/** The values of the source's constants that turn each rule off. */
const RULES = {
  'Drop the ramp-up': { RAMP_UP_SHARE: 0 },
  'Drop the warm-up': { SLOWER: Infinity },
  'Doubt a falling cost': { STEEP_FALL: Infinity },
  'Doubt a rising cost': { STEEP_RISE: Infinity },
  'Doubt a lost lead': { OUTGROWN: Infinity },
  'Set slow batches apart': { SPIKE_SHARE: Infinity },
  'Judge slow by neighbours': { NEIGHBOURS: 1e9 },
  'Allow for rounding in slow': { ROUNDING_TICKS: 0 },
  'Charge own slow time': { STALL_ERRORS: Infinity, FAR_APART: Infinity },
  'Keep a far slower batch beside long turns': { FAR_SLOWER: Infinity },
  'Allow for stalls': { STALL_ERRORS: 0 },
  Floor: { FLOOR_SHARE: 0 },
  'Rounding in the margin': { ROUNDING_VARIANCE: 0 },
  'Compiling luck': { COMPILING_LUCK: 0 },
  'Least gap': { MIN_GAP: 0 },
};

const trials = loadTrials();
const byGroup = (some) =>
  groupBy(some, 'group')
    .map(([[group], own]) => `${own.length} ${group}`)
    .join(', ') || '0';

function row(name, judge) {
  const { wrong, missed, off, uncovered } = score(trials, judge);
  return [name, byGroup(wrong), byGroup(missed), off.length, uncovered.length];
}

const present = judgedBy((await importAnalysis({})).replay);
const rows = [
  row('Baseline', baseline),
  row('All rules', present),
  row('Without: Run longer', (recording) => present(withoutExtension(recording))),
];
for (const [name, constants] of Object.entries(RULES))
  rows.push(row(`Without: ${name}`, judgedBy((await importAnalysis(constants)).replay)));
console.log(
  `${byGroup(trials)}\n\n${table(['Analysis', 'Wrong winners', 'Missed gaps', 'Ratio 5% off', 'Outside the margin'], rows)}`,
);
