// A race's times, in bounded memory. A block holds one call of each racer.

const MAX_BLOCKS = 2_000;

export class BlockLog {
  /** For each block, the mean ms of each racer. */
  kept: number[][] = [];
  /** How many blocks were averaged into each of those. It doubles whenever `MAX_BLOCKS` is reached. */
  size = 1;
  private sums: number[] = [];
  private summed = 0;

  copy(): BlockLog {
    return Object.assign(new BlockLog(), this, { kept: [...this.kept] });
  }

  add(times: number[]): void {
    this.sums = times.map((ms, i) => ms + (this.sums[i] ?? 0));
    if (++this.summed < this.size) return;
    this.kept.push(this.sums.map((ms) => ms / this.size));
    this.sums = [];
    this.summed = 0;
    if (this.kept.length < MAX_BLOCKS) return;
    this.kept = this.kept.flatMap((block, i, all) =>
      i % 2 ? [block.map((ms, racer) => (ms + (all[i - 1]?.[racer] as number)) / 2)] : [],
    );
    this.size *= 2;
  }
}
