// The trials whose recordings are committed, so that `rules.js` can show what each rule of the analysis buys.
import { TRAPS } from '../comparisons/traps.js';
import { LIBRARIES } from '../libraries.js';
import { groupBy, table } from '../tables.js';
import { real } from './real.js';
import { tiny } from './tiny.js';
import { traps } from './traps.js';

const SOURCES = { real, tiny, traps };
const TUNED = Object.keys(LIBRARIES).filter((name) => !LIBRARIES[name].heldOut);

const libraries = (group, count, more) =>
  TUNED.slice(0, count).flatMap((library, i) =>
    ['copies', 'gap'].map((kind) => ({
      group,
      source: 'real',
      tool: 'timer',
      library,
      kind,
      swap: i % 2 === 1,
      ...more,
    })),
  );
const trapsOf = (group, kind, count) =>
  Object.keys(TRAPS[kind])
    .slice(0, count)
    .map((name) => ({ group, source: 'traps', kind, name }));

function specs({ engine, load }) {
  if (load === 'busy')
    return engine === 'node' ? [...libraries('busy', 6), ...trapsOf('busy', 'a rare slow call', 3)] : [];
  if (engine === 'firefox') return libraries('coarse clock', 5);
  if (engine === 'chromium')
    return [...tiny.specs({ load, round: 0 })]
      .filter(({ kind }) => kind === 'copies' || kind === 'gap')
      .map((spec) => ({ group: 'tiny', source: 'tiny', ...spec }));
  return [
    ...libraries('steady', 5),
    ...libraries('warming', 6, { oneIsWarm: true }),
    ...trapsOf('spiky', 'a rare slow call', 6),
    ...trapsOf('spiky', 'garbage', 4),
  ];
}

/** `truth` is the second function's cost over the first's. Where only its side of 1 is known, `isRough` is set. */
async function run(spec) {
  const { recording, truth, truths, trueGap, isMeasured } = await SOURCES[spec.source].run(spec);
  const toMicroseconds = (key, value) => (key === 'ms' ? Number(value.toFixed(3)) : value);
  return {
    recording: JSON.parse(JSON.stringify(recording, toMicroseconds)),
    truth:
      truth ??
      (truths
        ? truths[1] / truths[0]
        : trueGap
          ? (1 + Math.abs(trueGap) / spec.base) ** Math.sign(trueGap)
          : 1),
    isRough: !!(isMeasured || trueGap),
  };
}

const summarise = (trials) => [
  table(
    ['Group', 'Recordings'],
    groupBy(trials, 'group').map(([[group], own]) => [group, own.length]),
  ),
];

export const recordings = { engines: ['node', 'chromium', 'firefox'], specs, run, summarise };
