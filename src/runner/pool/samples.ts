import { failedRow } from '../../analyse/rows.ts';
import { isTimed } from '../../report/view.ts';
import type { Row, SweepRow } from '../../types.ts';
import type { Failure, Sample } from '../protocol.ts';

/** The rows that a comparison's processes have given, by bench and by combination of the grid. */
export class Samples {
  /** For each bench, a list for each combination, of a row for each process. */
  private readonly byBench = new Map<string, Row[][]>();
  private readonly crashes = new Map<string, Failure>();

  constructor(readonly names: string[]) {}

  /** The benches that are worth another process. */
  get working(): string[] {
    return this.names.filter(
      (name) =>
        !this.crashes.has(name) && (this.byBench.get(name)?.some((rows) => rows.every(isTimed)) ?? true),
    );
  }

  add(rows: Sample[]): void {
    for (const name of new Set(rows.map((row) => row.name))) {
      const earlier = this.byBench.get(name) ?? [];
      // A process's own batches are of no further use.
      const own = rows.filter((row) => row.name === name).map((row) => ({ ...row, samples: [] }));
      this.byBench.set(
        name,
        own.map((row, cell) => [...(earlier[cell] ?? []), row]),
      );
    }
  }

  fail(name: string, error: Failure): void {
    this.crashes.set(name, error);
  }

  /** For each combination, each bench's rows. */
  cells(): Sample[][][] {
    const [known = [[]]] = this.byBench.values();
    return known.map(([first], cell) => {
      const params = first && 'params' in first && { params: (first as SweepRow).params };
      return this.names
        .map((name) => {
          const error = this.crashes.get(name);
          return error ? [{ ...failedRow(name, error), ...params }] : (this.byBench.get(name)?.[cell] ?? []);
        })
        .filter((rows) => rows.length > 0);
    });
  }
}
