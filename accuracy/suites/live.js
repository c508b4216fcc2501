// Verdicts from an app's own calls: races on them, and whether a faithful replay is doubted.
import { randomFrom } from '../../test/support/luck.js';
import { ALL_LIBRARIES, loadJob } from '../libraries.js';
import { groupBy, median, rate, Targets, table, where } from '../tables.js';
import { quietly } from './watch.js';

const RACES = 20;
/** For a gap of 2×, and for copies. */
const CALLS = { 2: 60, 1: 200 };
/** What a call costs, in ms. */
const SPREADS = {
  '0.5 to 1.5 ms': (random) => 0.5 + random(),
  '0.2 to 2 ms': (random) => 0.2 + 1.8 * random(),
  '0.25 to 4 ms, mostly low': (random) => 0.25 * 16 ** random(),
};

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let made = 0;
/** Each has code of its own, and starts cold. */
const spinner = (factor) =>
  new Function(
    'turns',
    `let x = 1; for (let i = 0; i < turns * ${factor}; i++) x = (x * 31 + i) & 0xffffff; return x; // ${made++}`,
  );

function turnsPerMs() {
  const spin = spinner(1);
  const costs = Array.from({ length: 9 }, () => {
    const start = performance.now();
    spin(1e7);
    return performance.now() - start;
  });
  // Whole, or the original would be compiled for fractions, and be no copy.
  return Math.round(1e7 / median(costs));
}

async function race({ spread, factor, round }) {
  const random = randomFrom(1 + round);
  const turns = turnsPerMs();
  const races = [];
  for (let i = 0; i < RACES; i++) {
    const app = { run: spinner(factor) };
    for (let call = 0; call < 20; call++) app.run(turns);
    const watch = quietly(() => globalThis.timer.watch(app, 'run').race({ mine: spinner(1) }));
    const seen = [];
    while (seen.length < CALLS[factor]) {
      // The two cost about 1 ms between them.
      app.run(Math.round((turns * SPREADS[spread](random)) / Math.sqrt(factor)));
      seen.push(quietly(watch.report).rows);
      if (seen.length % 4 === 0) await pause(1);
    }
    const [original, mine] = quietly(watch.stop).rows;
    const ratio = original.relative / mine.relative;
    const margin = Math.max(original.relativeMargin, mine.relativeMargin);
    races.push({
      winner: seen.some((rows) => rows.some(({ verdict }) => verdict === 'fastest')),
      foundAt: 1 + seen.findIndex((rows) => rows[0]?.verdict === 'slower'),
      found: original.verdict === 'slower',
      covered: Math.abs((ratio > 1 ? factor / ratio : ratio / factor) - 1) <= margin,
    });
  }
  return { races };
}

/** The calls are the library's very first, and far apart, so that they are as unlike a loop's as they can be. */
async function replay({ library, calls }) {
  const app = { job: await loadJob(library, 0, 1) };
  const watch = quietly(() => globalThis.timer.watch(app, 'job'));
  for (let i = 0; i < calls; i++) {
    app.job(ALL_LIBRARIES[library].input);
    await pause(10);
  }
  const [row] = watch.compare(undefined, { quiet: true, duration: 500 });
  return { doubt: row.notes.find(({ code }) => code === 'unlike-live')?.message };
}

export const live = {
  engines: ['node', 'chromium', 'firefox'],

  *specs({ round }) {
    for (const spread of Object.keys(SPREADS))
      for (const factor of [2, 1]) yield { kind: 'race', spread, factor, round };
    for (const [library, { heldOut = false }] of Object.entries(ALL_LIBRARIES))
      for (const calls of [3, 30]) yield { kind: 'replay', library, heldOut, calls };
  },

  async run(spec) {
    await import('../../dist/timer.min.js');
    return spec.kind === 'race' ? race(spec) : replay(spec);
  },

  summarise(trials) {
    const targets = new Targets();
    const racesOf = (own, factor) => where(own, { kind: 'race', factor }).flatMap(({ races }) => races);
    for (const [setting, own] of groupBy(trials, 'engine', 'load')) {
      targets.atLeast(
        `A 2× gap in 60 calls, ${setting}`,
        rate(racesOf(own, 2), ({ found }) => found),
        0.9,
      );
      targets.atMost(
        `A winner between copies at any call, ${setting}`,
        rate(racesOf(own, 1), ({ winner }) => winner),
        0.05,
      );
      targets.atMost(
        `A faithful replay doubted, ${setting}`,
        rate(where(own, { kind: 'replay' }), ({ doubt }) => doubt),
        0.02,
      );
    }
    const lines = groupBy(where(trials, { kind: 'race' }), 'engine', 'load', 'spread').map(
      ([setting, own]) => [
        setting.join(', '),
        rate(racesOf(own, 2), ({ found }) => found).text,
        median(racesOf(own, 2).flatMap(({ foundAt }) => foundAt || [])),
        rate(racesOf(own, 1), ({ winner }) => winner).text,
        rate(racesOf(own, [1, 2]), ({ covered }) => covered).text,
      ],
    );
    const doubts = trials.flatMap(({ doubt, engine, library, calls }) =>
      doubt ? `- ${engine}, ${library}, ${calls} calls: ${doubt.split('. ')[0]}` : [],
    );
    return [
      targets,
      table(['Setting', '2× found', 'Median calls', 'Winner between copies', 'Covered'], lines),
      doubts.join('\n'),
    ];
  },
};
