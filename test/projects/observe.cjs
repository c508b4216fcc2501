// Loaded into every process of a project in this folder, under its own tool and under the runner.
const { appendFileSync } = require('node:fs');

const { SEEN_FILE, UNDER_RUNNER } = process.env;
const lines = new Set();

globalThis.seen = (value) => {
  const line = `${JSON.stringify(value)}\n`;
  if (!lines.has(line)) appendFileSync(SEEN_FILE, line);
  lines.add(line);
};
globalThis.brief = { time: 1, iterations: 1, warmupTime: 0, warmupIterations: 0 };
if (!UNDER_RUNNER) globalThis.bench = (_, fn) => setImmediate(fn);
