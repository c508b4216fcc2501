// One trial. It runs in a fresh process or tab, in any engine.
import { TOOLS } from './tools.js';
import { makeWorkload } from './workloads.js';

const ALONE_MS = 1000;
const CALLS_PER_READ = 500;

/** A plain loop's average: everything is counted, and nothing else runs in between. */
function longRunNs(fn) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < ALONE_MS; calls += CALLS_PER_READ) {
    for (let i = 0; i < CALLS_PER_READ; i++) fn();
  }
  return ((performance.now() - start) * 1e6) / calls;
}

export async function runTrial(spec) {
  const workload = makeWorkload(spec);
  const tool = TOOLS[spec.tool];
  const loaded = await tool.load();
  const start = performance.now();
  const result = await tool.run(loaded, workload);
  const wallMs = performance.now() - start;
  return {
    ...result,
    wallMs,
    truth: workload.truth,
    alone: workload.truth ? undefined : workload.fns.map(longRunNs),
  };
}
