// `npm run accuracy -- --help` lists the flags.
import { fork } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openEngine } from './engines.js';
import { summarise } from './summary.js';
import { TOOLS } from './tools.js';
import { KINDS, MIXED, RATIOS } from './workloads.js';

const CHOICES = {
  engines: ['node', 'chromium', 'firefox', 'jsc'],
  loads: ['quiet', 'busy'],
  tools: Object.keys(TOOLS),
  kinds: [...Object.keys(KINDS), ...Object.keys(MIXED)],
  ratios: Object.keys(RATIOS),
};
/** The others run only quiet unless asked, which keeps the default run near ten minutes. */
const BUSY_BY_DEFAULT = ['node', 'chromium'];
const HELP = [
  'Usage: npm run accuracy -- [flags]. Lists are comma-separated.',
  ...Object.entries(CHOICES).map(([flag, values]) => `  --${flag.padEnd(8)} ${values}`),
  '  --rounds   trials of each kind, the ratios taking turns (default 1; 3 covers every ratio)',
  '  --save     a file to add each trial to, as a line of JSON',
  '  --from     a saved file to summarise, without running anything',
  `Without --loads, only ${BUSY_BY_DEFAULT.join(' and ')} are run busy.`,
].join('\n');

function readFlags() {
  const names = [...Object.keys(CHOICES), 'rounds', 'save', 'from'];
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' }]));
  const { values } = parseArgs({ options: { ...options, help: { type: 'boolean' } } });
  const loadsGiven = values.loads !== undefined;
  for (const [flag, all] of Object.entries(CHOICES)) {
    values[flag] = values[flag]?.split(',') ?? all;
    const unknown = values[flag].find((value) => !all.includes(value));
    if (unknown) throw new Error(`--${flag} has no "${unknown}". Choose from ${all}.`);
  }
  const rounds = Number(values.rounds ?? 1);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a positive whole number.');
  const loadsFor = (engine) => (loadsGiven || BUSY_BY_DEFAULT.includes(engine) ? values.loads : ['quiet']);
  return { ...values, rounds, loadsFor };
}

function applies({ engine, load, tool, kind }) {
  if (kind in MIXED) return tool === 'timer' && load === 'quiet';
  if (tool === 'timer-250') return engine === 'chromium' && load === 'busy';
  return engine !== 'jsc' || tool === 'timer';
}

/** Every tool gets the same workloads, and they take turns at going first. */
function* trialsFor(engine, load, { rounds, kinds, ratios, tools }) {
  for (let round = 0; round < rounds; round++) {
    for (const [k, kind] of kinds.entries()) {
      const turn = round + k;
      const workload = { kind, ratio: ratios[turn % ratios.length], swap: turn % 2 === 1 };
      yield* tools
        .map((_, t) => ({ engine, load, tool: tools[(t + turn) % tools.length], ...workload }))
        .filter(applies);
    }
  }
}

async function* runAll(flags) {
  for (const name of flags.engines) {
    const engine = await openEngine(name);
    try {
      for (const load of flags.loadsFor(name)) {
        const neighbours =
          load === 'busy' ? [1, 2].map(() => fork(new URL('neighbour.js', import.meta.url))) : [];
        console.error(`${engine.version}, ${load}`);
        try {
          for (const spec of trialsFor(name, load, flags)) yield { ...spec, ...(await engine.run(spec)) };
        } finally {
          for (const neighbour of neighbours) neighbour.kill();
        }
      }
    } finally {
      await engine.close();
    }
  }
}

const flags = readFlags();
if (flags.help) console.log(HELP);
else if (flags.from)
  console.log(
    summarise(
      readFileSync(flags.from, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ),
  );
else {
  const trials = [];
  for await (const trial of runAll(flags)) {
    trials.push(trial);
    if (flags.save) appendFileSync(flags.save, `${JSON.stringify(trial)}\n`);
  }
  console.log(
    `${trials.length} trials on ${cpus().length} cores of ${cpus()[0].model}\n\n${summarise(trials)}`,
  );
}
