// The benches of one invocation tell each other how much processes differ, which three samples of one bench can't.
import { median, varianceOf } from '../../common/math.ts';
import { FEWEST_SAMPLES } from './rule.ts';
import { withOutliersCapped } from './sequence.ts';

/** With fewer, the median is no guide to any one of them. */
const LEAST_BENCHES = 4;

export class VariancePool {
  usualVariance?: number;
  private readonly variances = new Map<unknown, number[]>();

  /** Takes the log ratios of each bench of one comparison, in place of those that it gave before. */
  update(comparison: unknown, benches: number[][]): void {
    const known = benches.filter(({ length }) => length >= FEWEST_SAMPLES);
    this.variances.set(comparison, known.map(withOutliersCapped).map(varianceOf));
    const all = [...this.variances.values()].flat();
    this.usualVariance = all.length >= LEAST_BENCHES ? median(all) : undefined;
  }
}
