// Usage notes at the default duration: none on correct comparisons, the right one on mistakes, and the time kept.
import { CORRECT, MISTAKEN } from '../../test/support/usage-cases.js';
import { TIMED_CORRECT, TIMED_MISTAKEN } from '../comparisons/by-the-clock.js';
import { PUBLIC } from '../comparisons/public.js';
import { GROWING, UNTIMED } from '../comparisons/untimed.js';
import { groupBy, percent, rate, Targets, table, unique, where } from '../tables.js';
import { TOOLS } from '../tools.js';

const DURATION = 1000;
const ALL_MISTAKEN = { ...MISTAKEN, ...TIMED_MISTAKEN };
const mistaken = Object.fromEntries(Object.entries(ALL_MISTAKEN).map(([name, [make]]) => [name, make]));
const KINDS = {
  own: { ...CORRECT, ...TIMED_CORRECT },
  public: PUBLIC,
  ...UNTIMED,
  growing: GROWING,
  mistaken,
};

function* specs({ engine, load }) {
  for (const [kind, cases] of Object.entries(load === 'quiet' ? KINDS : { own: KINDS.own, public: PUBLIC }))
    for (const name of Object.keys(cases))
      if (!(engine === 'node' && name.startsWith('DOM')) && !(engine === 'firefox' && name.startsWith('V8')))
        yield { kind, name };
}

async function run({ kind, name }) {
  const { record, replay } = await TOOLS.timer.load();
  const [fns, args, options] = await KINDS[kind][name]();
  const start = performance.now();
  const recording = await record(fns, args, { ...options, duration: DURATION });
  const { length } = replay(recording);
  return { recording, wall: (performance.now() - start) / (DURATION * length) };
}

const codesIn = ({ usage }) => unique(usage.join('\n').match(/^[a-z-]+(?=: )/gm));

function isRight(trial) {
  const { kind, name, usage } = trial;
  if (kind === 'mistaken') return ALL_MISTAKEN[name].slice(1).every((pattern, i) => pattern.test(usage[i]));
  if (kind === 'growing') return trial.verdicts.includes('unsure');
  return kind in UNTIMED ? codesIn(trial).includes(kind) : usage.join('') === '';
}

/** `floor` is a part of the figure, and `mutates-input` says what was done. Any other note, or `unsure`, is needless here. */
const isNeedless = ({ verdicts, codes }) =>
  verdicts.includes('unsure') || codes.flat().some((code) => !['floor', 'mutates-input'].includes(code));

function summarise(trials) {
  const targets = new Targets();
  const correct = where(trials, { kind: ['own', 'public'] });
  for (const [[engine, load], own] of groupBy(correct, 'engine', 'load'))
    targets.atMost(
      `A needless \`unsure\` or note, ${engine} ${load}`,
      rate(own, isNeedless),
      load === 'quiet' ? 0.02 : 0.05,
    );
  for (const [[engine], own] of groupBy(where(trials, { load: 'quiet' }), 'engine')) {
    for (const kind of Object.keys(UNTIMED))
      targets.atLeast(`\`${kind}\`, ${engine}`, rate(where(own, { kind }), isRight), 0.8);
    targets.atLeast(`Other mistakes, ${engine}`, rate(where(own, { kind: 'mistaken' }), isRight), 0.95);
    const steady = own
      .filter(({ kind }) => kind !== 'growing' && kind !== 'mistaken')
      .map(({ wall }) => Math.abs(wall - 1));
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
      !isRight(trial) ||
      (correct.includes(trial) && isNeedless(trial)) ||
      (['growing', 'mistaken'].includes(trial.kind) ? trial.wall > 2 : Math.abs(trial.wall - 1) > 0.1),
  );
  return [
    targets,
    table(
      ['Engine', 'Kind', 'Miss', 'Notes', 'Wall'],
      misses.map(({ engine, load, kind, name, codes, verdicts, wall }) => [
        `${engine} ${load}`,
        kind,
        name,
        unique([...codes.flat(), ...verdicts.filter((verdict) => verdict === 'unsure')]).join(', '),
        `${wall.toFixed(2)}×`,
      ]),
    ),
  ];
}

export const notes = { engines: ['node', 'chromium', 'firefox'], specs, run, summarise };
