// Reads the committed recordings, and scores a way of judging them against their known truth.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { median } from './tables.js';
import { beyondBand } from './tools.js';

/** A truth that was itself measured can be off by this factor. */
const ROUGH = 1.15;
/** A gap this wide ought to be found. */
const CLEAR_GAP = 1.09;
const OFF = 1.05;

export const loadTrials = () =>
  gunzipSync(readFileSync(new URL('recordings.jsonl.gz', import.meta.url)))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The recording as it stood when its first time was up, before any extension. */
export function withoutExtension(recording) {
  const { measurements, blanks, duration, longTurnsFrom = Number.POSITIVE_INFINITY } = recording;
  const all = [...measurements, ...blanks]
    .flatMap(({ batches }) => batches)
    .sort((a, b) => a.round - b.round);
  let leftMs = duration * measurements.length;
  const isLate = ({ ms }) => {
    leftMs -= ms;
    return leftMs < 0;
  };
  const end = all.find(isLate)?.round ?? Number.POSITIVE_INFINITY;
  const cut = (series) => ({
    ...series,
    batches: series.batches.filter(({ round }) => round < Math.min(end, longTurnsFrom)),
  });
  return {
    ...recording,
    measurements: measurements.map(cut),
    blanks: blanks.map(cut),
    longTurnsFrom: undefined,
  };
}

/** What anyone could write: drop the first third, and take the median ratio of the batches that share a round. */
export function baseline(recording) {
  const [first, second] = withoutExtension(recording).measurements.map(
    ({ batches }) => new Map(batches.map(({ round, ms, calls }) => [round, ms / calls])),
  );
  const ratios = [...first]
    .filter(([round]) => second.has(round))
    .map(([round, ms]) => second.get(round) / ms);
  const ratio = median(ratios.slice(Math.floor(ratios.length / 3)).filter((one) => !Number.isNaN(one)));
  return { ratio, winner: beyondBand([1, ratio]) ? Number(ratio < 1) : -1 };
}

export const judgedBy = (replay) => (recording) => {
  const rows = replay(recording);
  return {
    ratio: rows[1].nsPerCall / rows[0].nsPerCall,
    margin: Math.max(...rows.map(({ relativeMargin }) => relativeMargin)),
    winner: rows.findIndex(({ verdict }) => verdict === 'fastest'),
  };
};

/** Returns the trials in which `judge` names a wrong winner, misses a clear gap, is 5% off, and is outside its margin. */
export function score(trials, judge) {
  const judged = trials.map((trial) => ({ ...trial, ...judge(trial.recording) }));
  const leadOf = ({ truth, winner }) => (winner === 0 ? truth : 1 / truth);
  const isClear = ({ truth, isRough }) => Math.max(truth, 1 / truth) > CLEAR_GAP * (isRough ? ROUGH : 1);
  const exact = judged.filter(({ isRough }) => !isRough);
  const errorOf = ({ ratio, truth }) => Math.abs(Math.log(ratio / truth));
  return {
    wrong: judged.filter((trial) => trial.winner >= 0 && leadOf(trial) <= (trial.isRough ? 1 / ROUGH : 1)),
    missed: judged.filter((trial) => trial.winner < 0 && isClear(trial)),
    off: exact.filter((trial) => !(errorOf(trial) < Math.log(OFF))),
    uncovered: exact.filter((trial) => errorOf(trial) > Math.log1p(trial.margin)),
  };
}
