// Usage notes at the default duration: none on correct comparisons, the right one on mistakes, and the time kept.
import { CORRECT, TIMING_CODES } from '../../test/support/usage-cases.js';
import { PUBLIC } from '../comparisons/public.js';
import { GROWING, UNTIMED } from '../comparisons/untimed.js';
import { groupBy, percent, rate, Targets, table, where } from '../tables.js';
import { TOOLS } from '../tools.js';

const DURATION = 1000;
const KINDS = { own: CORRECT, public: PUBLIC, ...UNTIMED, growing: GROWING };

function* specs({ engine, load }) {
  for (const [kind, cases] of Object.entries(load === 'quiet' ? KINDS : {}))
    for (const name of Object.keys(cases))
      if (engine !== 'node' || !name.startsWith('DOM')) yield { kind, name };
}

async function run({ kind, name }) {
  const { record, replay } = await TOOLS.timer.load();
  const [fns, args, options] = await KINDS[kind][name]();
  const start = performance.now();
  const rows = replay(await record(fns, args, { ...options, duration: DURATION }));
  const found = rows.flatMap(({ notes, error }) => (error ? 'failed' : notes.map(({ code }) => code)));
  return {
    wall: (performance.now() - start) / (DURATION * rows.length),
    found: [...new Set(found)].filter((code) => !TIMING_CODES.includes(code)),
  };
}

function summarise(trials) {
  const targets = new Targets();
  const isRight = ({ kind, found }) =>
    kind in UNTIMED
      ? found.includes(kind)
      : kind === 'growing'
        ? found.includes('shared-state')
        : found.length === 0;
  for (const [[engine], own] of groupBy(trials, 'engine')) {
    const wrong = where(own, { kind: ['own', 'public'] }).map((trial) => !isRight(trial));
    const count = wrong.filter(Boolean).length;
    targets.add(
      `A false usage note, ${engine}: at most 1`,
      count / wrong.length,
      `${count}/${wrong.length}`,
      count <= 1,
    );
    for (const kind of Object.keys(UNTIMED))
      targets.atLeast(`\`${kind}\`, ${engine}`, rate(where(own, { kind }), isRight), 0.8);
    const steady = own.filter(({ kind }) => kind !== 'growing').map(({ wall }) => Math.abs(wall - 1));
    const worst = Math.max(...steady);
    targets.add(
      `Wall time within 10%, ${engine}`,
      worst,
      `${rate(steady, (off) => off <= 0.1).text}, worst ${percent(worst)}`,
      worst <= 0.1,
    );
    const longest = Math.max(...where(own, { kind: 'growing' }).map(({ wall }) => wall));
    targets.add(
      `Within 2× where state grows, ${engine}`,
      longest,
      `at most ${longest.toFixed(2)}×`,
      longest <= 2,
    );
  }
  const misses = trials.filter(
    (trial) =>
      !isRight(trial) || (trial.kind === 'growing' ? trial.wall > 2 : Math.abs(trial.wall - 1) > 0.1),
  );
  return [
    targets,
    table(
      ['Engine', 'Kind', 'Miss', 'Notes', 'Wall'],
      misses.map(({ engine, kind, name, found, wall }) => [
        engine,
        kind,
        name,
        found.join(', '),
        `${wall.toFixed(2)}×`,
      ]),
    ),
  ];
}

export const notes = { engines: ['node', 'chromium', 'firefox'], specs, run, summarise };
