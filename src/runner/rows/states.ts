// The engine can compile the same code in very different ways, so that processes fall into states.
import { median } from '../../common/math.ts';
import { STATE_GAP } from '../judge/sequence.ts';

/** Says so if the samples lie in tight groups far apart, with more than one outside the largest. */
export function statesNote(logs: number[]): string | undefined {
  const sorted = [...logs].sort((a, b) => a - b);
  const gaps = sorted.map((value, i) => value - (sorted[i - 1] ?? value));
  const widest = Math.max(...gaps);
  const groups: number[][] = [[]];
  for (const [i, value] of sorted.entries()) {
    if ((gaps[i] as number) > widest / 2) groups.push([]);
    groups.at(-1)?.push(value);
  }
  const tight = groups.every((group) => Math.max(...group) - Math.min(...group) < widest / 3);
  const [usual = [], ...others] = groups.sort((a, b) => b.length - a.length);
  const apart = others.flat();
  if (widest < STATE_GAP || !tight || apart.length < 2 || usual.length < 3) return undefined;
  const factor = Math.exp(median(apart.map((value) => Math.abs(value - median(usual)))));
  return `Processes fall into two states, by how the code happens to be compiled: ${apart.length} of ${logs.length} runs were about ${factor.toFixed(1)}× apart from the rest. The figure is a mix of both.`;
}
