// The trials whose recordings are committed, so that `rules.js` can show what each rule of the analysis buys.
import { EDGES } from '../comparisons/edges.js';
import { TRAPS } from '../comparisons/traps.js';
import { LIBRARIES } from '../libraries.js';
import { plainLoopNs } from '../plain-loop.js';
import { groupBy, table } from '../tables.js';
import { TOOLS } from '../tools.js';
import { real } from './real.js';
import { tiny } from './tiny.js';
import { traps } from './traps.js';

async function runEdge({ name }) {
  const { record } = await TOOLS.timer.load();
  const { fns, args, options, truth } = EDGES[name].make();
  const recording = await record(fns, args, options);
  return truth
    ? { recording, truth }
    : { recording, truths: fns.map((fn) => plainLoopNs(fn, args[0])), isMeasured: true };
}

const SOURCES = { real: real.run, tiny: tiny.run, traps: traps.run, edges: runEdge };
const tunedOn = (all) => Object.keys(all).filter((name) => !all[name].heldOut);

const libraries = (group, names, kinds, more) =>
  names.flatMap((library, i) =>
    kinds.map((kind) => ({
      group,
      source: 'real',
      tool: 'timer',
      library,
      kind,
      swap: i % 2 === 1,
      ...more,
    })),
  );
const pairs = (group, count, more) =>
  libraries(group, tunedOn(LIBRARIES).slice(0, count), ['copies', 'gap'], more);
const trapsOf = (group, kind, count) =>
  Object.keys(TRAPS[kind])
    .slice(0, count)
    .map((name) => ({ group, source: 'traps', kind, name }));
const edgesOf = (group) =>
  Object.keys(EDGES)
    .filter((name) => EDGES[name].group === group)
    .map((name) => ({ group, source: 'edges', name }));

function specs({ engine, load }) {
  if (load === 'busy')
    return engine === 'node' ? [...pairs('busy', 6), ...trapsOf('busy', 'a rare slow call', 6)] : [];
  if (engine === 'firefox') return [...pairs('coarse clock', 5), ...edgesOf('coarse clock')];
  if (engine === 'chromium') {
    const known = [...tiny.specs({ load, round: 0 })].filter(
      ({ kind }) => kind === 'copies' || kind === 'gap',
    );
    return [
      ...known.map((spec) => ({ group: 'tiny', source: 'tiny', ...spec })),
      ...edgesOf('tiny'),
      ...edgesOf('allocating'),
    ];
  }
  return [
    ...pairs('steady', 5),
    ...edgesOf('steady'),
    ...pairs('warming', 4, { oneIsWarm: true }),
    ...pairs('warming', 8, { oneIsWarm: true, tool: 'timer-250' }),
    ...trapsOf('spiky', 'a rare slow call', 6),
    ...trapsOf('spiky', 'garbage', 4),
    ...edgesOf('spiky'),
  ];
}

/** `truth` is the second function's cost over the first's. `isRough` is set if that was itself measured. */
async function run(spec) {
  const { recording, truth, truths, trueGap, isMeasured } = await SOURCES[spec.source](spec);
  const ofGap = trueGap ? (1 + Math.abs(trueGap) / spec.base) ** Math.sign(trueGap) : 1;
  const toMicroseconds = (key, value) => (key === 'ms' ? Number(value.toFixed(3)) : value);
  return {
    recording: JSON.parse(JSON.stringify(recording, toMicroseconds)),
    truth: truth ?? (truths ? truths[1] / truths[0] : ofGap),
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
