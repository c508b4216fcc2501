// Pairs of made-up functions whose cost ratio is known, beside the peers.
import { plainLoopNs } from '../plain-loop.js';
import { TOOLS } from '../tools.js';
import { summarise } from './synthetic-summary.js';
import { KINDS, MIXED, makeWorkload, RATIOS } from './synthetic-workloads.js';

async function run(spec) {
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
    alone: workload.truth ? undefined : workload.fns.map((fn) => plainLoopNs(fn, undefined, 1000, 500)),
  };
}

function applies({ engine, load }, tool, kind) {
  if (kind in MIXED) return tool === 'timer' && load === 'quiet';
  if (tool === 'timer-250') return engine === 'chromium' && load === 'busy';
  return engine !== 'jsc' || tool === 'timer';
}

/** Every tool gets the same workloads, and they take turns at going first. Three rounds cover every ratio. */
function* specs(setting) {
  const [tools, ratios] = [Object.keys(TOOLS), Object.keys(RATIOS)];
  for (const [k, kind] of [...Object.keys(KINDS), ...Object.keys(MIXED)].entries()) {
    const turn = setting.round + k;
    for (const t of tools.keys()) {
      const tool = tools[(t + turn) % tools.length];
      if (applies(setting, tool, kind))
        yield { tool, kind, ratio: ratios[turn % ratios.length], swap: turn % 2 === 1 };
    }
  }
}

export const synthetic = { engines: ['node', 'chromium', 'firefox', 'jsc'], specs, run, summarise };
