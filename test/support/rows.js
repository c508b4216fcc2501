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

/** What a worker would send for such a row. */
export const sample = (...args) => ({ row: row(...args), spikeNs: 0 });
