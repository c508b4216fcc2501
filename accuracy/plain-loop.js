/** A plain loop's average, in ns: everything is counted, and nothing else runs in between. */
export function plainLoopNs(fn, input, ms = 1000, callsPerRead = 100) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < ms; calls += callsPerRead) {
    for (let i = 0; i < callsPerRead; i++) fn(input);
  }
  return ((performance.now() - start) * 1e6) / calls;
}
