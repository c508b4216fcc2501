// The standard that all the benches of one invocation are held to against a base. They also tell each other how
// much processes differ, which three samples of one bench can't.
import { median } from '../../common/math.ts';
import type { Standard } from './rule.ts';
import { type CriticalValue, varianceOf, withOutliersCapped } from './sequence.ts';

/** Under the 5% that must be found. */
const SAME_BAND = 0.04;
const NARROWEST_SAME_BAND = 0.02;
/** With fewer, the median is no guide to any one of them. */
const LEAST_BENCHES = 4;
const LEAST_PAIRS = 3;

export class VariancePool {
  /** `same` means surely within this fraction. */
  readonly sameWithin: number;
  readonly standard: Standard;
  private readonly variances = new Map<unknown, number[]>();

  /** `failSlower` is in percent. */
  constructor(benches: number, criticalValue: CriticalValue, failSlower = Number.POSITIVE_INFINITY) {
    this.sameWithin = Math.max(NARROWEST_SAME_BAND, Math.min(SAME_BAND, failSlower / 100));
    const limit = Number.isFinite(failSlower) ? Math.log1p(failSlower / 100) : undefined;
    this.standard = { criticalValue, claims: benches, band: Math.log1p(this.sameWithin), limit };
  }

  /** Takes the log ratios of each bench of one comparison, in place of those that it gave before. */
  update(comparison: unknown, benches: number[][]): void {
    const known = benches.filter(({ length }) => length >= LEAST_PAIRS);
    this.variances.set(
      comparison,
      known.map((logs) => varianceOf(withOutliersCapped(logs))),
    );
    const all = [...this.variances.values()].flat();
    this.standard.usualVariance = all.length >= LEAST_BENCHES ? median(all) : undefined;
  }
}
