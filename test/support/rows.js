/** A made-up row. */
export function row(name, nsPerCall, rest = {}) {
  return {
    name,
    nsPerCall,
    opsPerSec: 1e9 / nsPerCall,
    overheadNs: 3,
    margin: 0.01,
    relative: 1,
    relativeMargin: 0.01,
    verdict: 'fastest',
    calls: 1000,
    elapsedMs: 1000,
    samples: [nsPerCall + 3],
    preview: '1',
    notes: [],
    ...rest,
  };
}

/** What a worker would send of a bench. */
export const reading = (name, steadyNs, rest = {}) => ({
  ...{ name, cell: 0, steadyNs, spikeNs: 0, overheadNs: 0, margin: 0.01, calls: 1000, elapsedMs: 100 },
  ...{ warmUpMs: 0, batches: { at: [], ns: [] }, preview: '1', notes: [], optional: {}, pace: 1 },
  total: { grossNs: steadyNs, calls: 1000 },
  ...rest,
});
