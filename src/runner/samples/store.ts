import { failedSample, type Sample } from '../../engine/analyse/rows.ts';
import { isTimed } from '../../report/view.ts';
import type { SweepRow, TimedRow } from '../../types/api.ts';
import type { Failure } from '../protocol.ts';

export const allTimed = (samples: Sample[]): samples is Sample<TimedRow>[] =>
  samples.every(({ row }) => isTimed(row));

/** The samples that a comparison's processes have given, by bench and by combination of the grid. */
export class Store {
  /** For each bench, a list for each combination, of a sample for each process. */
  private readonly byBench = new Map<string, Sample[][]>();
  private readonly crashes = new Map<string, Failure>();

  constructor(readonly names: string[]) {}

  /** The benches that are worth another process. */
  get working(): string[] {
    return this.names.filter(
      (name) => !this.crashes.has(name) && (this.byBench.get(name)?.some(allTimed) ?? true),
    );
  }

  /** A bench's samples, for each combination. */
  seriesOf(name: string): Sample[][] {
    return this.byBench.get(name) ?? [];
  }

  add(samples: Sample[]): void {
    for (const name of new Set(samples.map(({ row }) => row.name))) {
      const earlier = this.byBench.get(name) ?? [];
      // A process's own batches are of no further use.
      const own = samples
        .filter(({ row }) => row.name === name)
        .map(({ inTurns: _inTurns, ...sample }) => ({ ...sample, row: { ...sample.row, samples: [] } }));
      this.byBench.set(
        name,
        own.map((sample, cell) => [...(earlier[cell] ?? []), sample]),
      );
    }
  }

  fail(name: string, error: Failure): void {
    this.crashes.set(name, error);
  }

  /** For each combination, each bench's samples. */
  cells(): Sample[][][] {
    const [known = [[]]] = this.byBench.values();
    return known.map(([first], cell) => {
      const params = first && 'params' in first.row && { params: (first.row as SweepRow).params };
      return this.names
        .map((name) => {
          const error = this.crashes.get(name);
          return error
            ? [failedSample(name, error, params || undefined)]
            : (this.byBench.get(name)?.[cell] ?? []);
        })
        .filter((samples) => samples.length > 0);
    });
  }
}

/** The same for a bench and combination in every process. */
export const keyOf = ({ row }: Pick<Sample, 'row'>): string =>
  JSON.stringify([row.name, (row as SweepRow).params]);
