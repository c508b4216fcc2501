// Neighbouring batches are correlated, so standard errors come from blocks of rounds (the method of batch means).
import { sum } from '../../../common/math.ts';
import type { Batch } from '../../batches.ts';

export const BLOCKS = 20;

/** A figure's relative error, split by block. The parts of two figures subtract, so shared drift cancels. */
export type BlockErrors = number[];

export class Blocks {
  private readonly first: number;
  private readonly span: number;

  constructor(series: readonly Batch[][]) {
    this.first = Math.min(...series.map((batches) => batches[0]?.round ?? Number.POSITIVE_INFINITY));
    this.span = Math.max(...series.map((batches) => batches.at(-1)?.round ?? 0)) - this.first + 1;
  }

  indexOf({ round }: { round: number }): number {
    return Math.max(0, Math.min(BLOCKS - 1, Math.floor(((round - this.first) * BLOCKS) / this.span)));
  }

  sums<T extends { round: number }>(items: readonly T[], value: (item: T) => number): number[] {
    const sums = noErrors();
    for (const item of items) (sums[this.indexOf(item)] as number) += value(item);
    return sums;
  }

  occupiedBy(items: readonly { round: number }[]): number {
    return new Set(items.map((item) => this.indexOf(item))).size;
  }
}

export function noErrors(): BlockErrors {
  return new Array(BLOCKS).fill(0);
}

export function plus(a: BlockErrors, b: BlockErrors, factor = 1): BlockErrors {
  return a.map((part, i) => part + factor * (b[i] as number));
}

export function varianceOf(errors: BlockErrors, occupied = BLOCKS): number {
  return (sum(errors.map((part) => part * part)) * occupied) / Math.max(1, occupied - 1);
}

export interface Ratio {
  value: number;
  errors: BlockErrors;
}

/** The ratio of two totals that are given by block. */
export function ratioOfSums(above: number[], below: number[]): Ratio {
  const top = sum(above);
  const value = top / sum(below) || 0;
  return { value, errors: plus(above, below, -value).map((residual) => residual / top || 0) };
}

/** `a` times `b` to the given power. */
export function times(a: Ratio, b: Ratio, power = 1): Ratio {
  return { value: a.value * b.value ** power, errors: plus(a.errors, b.errors, power) };
}

/** How many standard errors the ratio lies above 1. */
export function significance({ value, errors }: Ratio): number {
  return Math.log(value) / Math.sqrt(varianceOf(errors)) || 0;
}
