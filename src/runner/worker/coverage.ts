// How much of the user's code has run, by V8's block counters. Unlike a time, it is the same however the code was compiled.
import type { Profiler as V8 } from 'node:inspector';
import { sum } from '../../common/math.ts';
import { orElse } from '../../common/values/kind.ts';
import { connectToEngine } from './inspector.ts';

/** Ranges nest, and each one's count replaces that of the last before it that holds it. */
function charactersRun({ ranges }: V8.FunctionCoverage): number {
  return sum(
    ranges.map(({ startOffset, endOffset, count }, i) => {
      const outer = ranges.slice(0, i).findLast((range) => range.endOffset >= endOffset);
      return (count - (outer?.count ?? 0)) * (endOffset - startOffset);
    }),
  );
}

/** Returns a function that gives the characters of code run since its last call. None, if the engine can't count. */
export function startCoverage(): (() => number) | undefined {
  return orElse(() => {
    const post = connectToEngine();
    post('Profiler.enable');
    post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
    const take = (): number => {
      const { result } = post('Profiler.takePreciseCoverage') as V8.TakePreciseCoverageReturnType;
      const users = result.filter(({ url }) => url !== import.meta.url && !/^(node|ext):/.test(url));
      // V8 leaves out an optimised function that ran straight through, so no such function counts.
      const branching = users.flatMap(({ functions }) => functions).filter(({ ranges }) => ranges.length > 1);
      return sum(branching.map(charactersRun));
    };
    take();
    return take;
  }, undefined);
}
