// Makes one function of a library dearer, by a share of the whole job.
import { parse } from 'acorn';
import { ALL_LIBRARIES, jobSource } from './libraries.js';
import { median } from './tables.js';

/** A function that is called more often can't take a small enough piece of the work. */
const LEAST_TURNS = 2;
const NEAR_CALLERS = 5;
const PRELUDE = '// Every line below has moved.\n\n\nconst burnt$ = new Int32Array(2);\n';
const burn = (turns) => `for (let i$ = 0; i$ < ${turns}; i$++) burnt$[0] = (burnt$[0] * 31 + i$) | 0;`;

function functionsIn(node, found = []) {
  if (/Function/.test(node.type)) found.push(node);
  for (const child of Object.values(node).flat()) if (child?.type) functionsIn(child, found);
  return found;
}

/** Puts `codeFor(i)` at the start of each function's body, on the same line. */
const withCode = (source, functions, codeFor) =>
  functions
    .map(({ body }, i) => [body.start + 1, codeFor(i)])
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [at, code]) => text.slice(0, at) + code + text.slice(at), source);

async function load(library, source) {
  const text = `${source}\nexport { burnt$ };\n//# sourceURL=library.mjs`;
  const { lib, burnt$ } = await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`);
  const job = new Function('lib', 'state', `return ${jobSource(library)}`)(lib, {});
  return { job: () => job(ALL_LIBRARIES[library].input), burnt: burnt$ };
}

/** For each function that a job calls, the lines that it is called from. */
async function callsIn(library, source, functions) {
  const { job } = await load(
    library,
    withCode(source, functions, (i) => `globalThis.called$?.(${i});`),
  );
  const calls = new Map();
  job();
  globalThis.called$ = (i) => {
    const lines = [...new Error().stack.matchAll(/library\.mjs:(\d+)/g)].map(([, line]) => Number(line));
    const from = calls.get(functions[i]) ?? [];
    calls.set(functions[i], new Set([...from, ...lines.slice(1, 1 + NEAR_CALLERS)]));
  };
  job();
  delete globalThis.called$;
  return calls;
}

function msPerCall(job) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < 4; calls += 10) for (let i = 0; i < 10; i++) job();
  return (performance.now() - start) / calls;
}

/** One copy is timed with the work and without, as two copies differ by luck. */
async function turnsFor(library, source, target, share) {
  const { job, burnt } = await load(
    library,
    withCode(source, [target], () => burn('burnt$[1]')),
  );
  const addedBy = (turns) =>
    median(
      Array.from({ length: 40 }, () => {
        const [plain, dear] = [0, turns].map((count) => {
          burnt[1] = count;
          return msPerCall(job);
        });
        return dear / plain - 1;
      }),
    );
  let turns = 30;
  for (let step = 0; step < 5; step++)
    turns = Math.ceil(turns * Math.min(20, share / Math.max(1e-3, addedBy(turns))));
  return turns;
}

/** Returns the new source, the line of the function in it and in the old one, and those of the functions a few calls above it. */
export async function makeDearer(library, original, share, random) {
  const source = PRELUDE + original;
  const all = functionsIn(parse(source, { ecmaVersion: 'latest', sourceType: 'module', locations: true }));
  const calls = await callsIn(
    library,
    source,
    all.filter(({ body }) => body.type === 'BlockStatement'),
  );
  for (const called = [...calls.keys()]; called.length > 0; ) {
    const [target] = called.splice(Math.floor(random() * called.length), 1);
    const turns = await turnsFor(library, source, target, share);
    if (turns < LEAST_TURNS) continue;
    const from = [...calls.get(target)];
    const around = (line) => all.findLast(({ loc }) => loc.start.line < line && line <= loc.end.line);
    return {
      source: withCode(source, [target], () => burn(turns)),
      line: target.loc.start.line,
      oldLine: target.loc.start.line - PRELUDE.match(/\n/g).length,
      callers: from.flatMap((line) => around(line)?.loc.start.line ?? []),
    };
  }
  throw new Error(`No function of ${library} can be made dearer.`);
}
