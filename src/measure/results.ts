import { sameResult } from '../values/equal.ts';
import { isObject, orElse, tagOf } from '../values/kind.ts';
import { preview } from '../values/preview.ts';
import { Snapshot } from '../values/snapshot.ts';

const MAX_COPIED_OBJECTS = 2_000;

/** A copy that later calls can't change. */
export function keep(value: unknown): unknown {
  return isObject(value) ? orElse(() => new Snapshot([value], MAX_COPIED_OBJECTS).copy()[0], value) : value;
}

/** What one function returns for one input. */
export class Results {
  preview = '';
  lazy = false;
  varies = false;
  value: unknown;
  /** With the `inputs` option, the arguments that gave `value`. */
  input: unknown;
  /** A result for copied arguments gives way to one for the real ones, since identity may matter. */
  provisional = true;

  observe(result: unknown): void {
    if (!this.provisional) {
      this.varies ||= !sameResult(this.value, result);
      return;
    }
    this.provisional = false;
    this.preview = preview(result);
    this.lazy = isObject(result) && /Generator$|^Iterator Helper$/.test(tagOf(result));
    this.value = keep(result);
  }
}

/** Groups the comparable results by agreement: those that are steady and came from the same input. */
export function groupByAgreement(all: Results[]): Results[][] {
  const steady = all.filter(({ varies, lazy }) => !varies && !lazy);
  const groups: Results[][] = [];
  for (const results of steady) {
    if (!sameResult(results.input, steady[0]?.input)) continue;
    const group = groups.find(([first]) => sameResult(first?.value, results.value));
    if (group) group.push(results);
    else groups.push([results]);
  }
  return groups;
}
