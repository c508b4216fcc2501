// `npm run accuracy -- --help` lists the flags.
import { fork } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { writeBundles } from './bundles.js';
import { openEngine } from './engines.js';
import { BUNDLES } from './libraries.js';
import { affected } from './suites/affected.js';
import { against } from './suites/against.js';
import { apart } from './suites/apart.js';
import { cold } from './suites/cold.js';
import { devtools } from './suites/devtools.js';
import { gate } from './suites/gate.js';
import { SUITES as IN_ENGINE } from './suites/index.js';
import { interference } from './suites/interference.js';
import { loading } from './suites/loading.js';
import { profile } from './suites/profile.js';
import { runner } from './suites/runner.js';
import { vite } from './suites/vite.js';
import { groupBy } from './tables.js';
import { readingOf } from './tools.js';

/** These start the command line, or a browser's window, from here, so they need no engine opened for them. */
const COMMANDS = {
  runner,
  cold,
  interference,
  against,
  gate,
  affected,
  loading,
  profile,
  vite,
  devtools,
  apart,
};
const SUITES = { ...IN_ENGINE, ...COMMANDS };
const CHOICES = {
  suites: Object.keys(SUITES),
  engines: ['node', 'chromium', 'firefox', 'jsc', 'devtools'],
  loads: ['quiet', 'busy'],
};
/** The others run only quiet unless asked. */
const BUSY_BY_DEFAULT = ['node', 'chromium'];
const HELP = [
  'Usage: npm run accuracy -- [flags]. Lists are comma-separated.',
  ...Object.entries(CHOICES).map(([flag, values]) => `  --${flag.padEnd(8)} ${values}`),
  '  --only     FIELD=LIST keeps the trials that match, as in tool=timer or kind=sort,alloc (repeatable)',
  '  --rounds   how often to go through the trials (default 1)',
  '  --save     a file to add each trial to, as a line of JSON',
  '  --from     a saved file to summarise, with its recordings replayed through the present analysis',
  '  --set      NAME=VALUE replays the recordings with another value for a constant of the analysis (repeatable)',
  `Without --loads, only ${BUSY_BY_DEFAULT.join(' and ')} are run busy.`,
].join('\n');

const MANY = { type: 'string', multiple: true };

function readFlags() {
  const names = [...Object.keys(CHOICES), 'rounds', 'save', 'from'];
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' }]));
  const { values } = parseArgs({
    options: { ...options, only: MANY, set: MANY, help: { type: 'boolean' } },
  });
  const loadsGiven = values.loads !== undefined;
  for (const [flag, all] of Object.entries(CHOICES)) {
    values[flag] = values[flag]?.split(',') ?? all;
    const unknown = values[flag].find((value) => !all.includes(value));
    if (unknown) throw new Error(`--${flag} has no "${unknown}". Choose from ${all}.`);
  }
  const rounds = Number(values.rounds ?? 1);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a positive whole number.');
  const loadsFor = (engine) => (loadsGiven || BUSY_BY_DEFAULT.includes(engine) ? values.loads : ['quiet']);
  const filters = (values.only ?? []).map((filter) => filter.split(/[=,]/));
  const wanted = (spec) => filters.every(([field, ...kept]) => kept.includes(String(spec[field])));
  return { ...values, rounds, loadsFor, wanted };
}

function* specsFor(engine, load, { suites, rounds }) {
  for (let round = 0; round < rounds; round++) {
    for (const suite of suites.filter((name) => SUITES[name].engines.includes(engine))) {
      for (const spec of SUITES[suite].specs({ engine, load, round })) yield { suite, engine, load, ...spec };
    }
  }
}

async function* runAll(flags) {
  for (const name of flags.engines) {
    for (const load of flags.loadsFor(name)) {
      const all = [...specsFor(name, load, flags)].filter(flags.wanted);
      // A suite that weighs the heap needs flags that the others must not have.
      for (const weighs of [false, true]) {
        const specs = all.filter(({ suite }) => !!SUITES[suite].weighs === weighs);
        if (specs.length === 0) continue;
        const engine = await openEngine(name, weighs);
        const neighbours =
          load === 'busy' ? [1, 2].map(() => fork(new URL('neighbour.js', import.meta.url))) : [];
        console.error(`${engine.version}, ${load}: ${specs.length} trials`);
        try {
          for (const spec of specs) yield { ...spec, ...(await (COMMANDS[spec.suite] ?? engine).run(spec)) };
        } finally {
          for (const neighbour of neighbours) neighbour.kill();
          await engine.close();
        }
      }
    }
  }
}

async function summarise(saved) {
  const source = await import(`${BUNDLES}summariser.mjs`);
  const trials = saved.map(({ recording, ...trial }) => ({
    ...trial,
    ...(recording && readingOf(source.replay(recording))),
  }));
  const parts = [];
  for (const [[suite], own] of groupBy(trials, 'suite'))
    parts.push(`## ${suite}: ${own.length} trials`, ...(await SUITES[suite].summarise(own, source)));
  return parts.join('\n\n');
}

const flags = readFlags();
await writeBundles(Object.fromEntries((flags.set ?? []).map((pair) => pair.split('='))));
if (flags.help) console.log(HELP);
else if (flags.from) {
  const lines = readFileSync(flags.from, 'utf8').trim().split('\n');
  console.log(
    await summarise(
      lines
        .map((line) => JSON.parse(line))
        .filter((trial) => flags.suites.includes(trial.suite) && flags.wanted(trial)),
    ),
  );
} else {
  const trials = [];
  for await (const trial of runAll(flags)) {
    trials.push(trial);
    if (flags.save) appendFileSync(flags.save, `${JSON.stringify(trial)}\n`);
  }
  console.log(`${cpus().length} cores of ${cpus()[0].model}\n\n${await summarise(trials)}`);
}
