// Loaded into every process of a project in this folder, under its own tool and under the runner.
const { openSync, writeSync } = require('node:fs');

const { SEEN_FILE, UNDER_RUNNER } = process.env;
// Opened ahead of the runner, which would keep a script's writes from it.
const file = openSync(SEEN_FILE, 'a');
const lines = new Set();

globalThis.seen = (value) => {
  const line = `${JSON.stringify(value)}\n`;
  if (!lines.has(line)) writeSync(file, line);
  lines.add(line);
};
globalThis.brief = { time: 1, iterations: 1, warmupTime: 0, warmupIterations: 0 };
if (!UNDER_RUNNER) globalThis.bench = (_, fn) => setImmediate(fn);
