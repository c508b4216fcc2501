interface TurnRequest {
  stage: number;
  /** How far the worker has got within its stage. */
  at: number;
}

/** Lets workers run one at a time. The one furthest behind goes next, so slow calls can't get ahead. */
export class Turns {
  private readonly waiting: (TurnRequest & { resume: () => void })[] = [];
  private present: number;

  constructor(readonly size: number) {
    this.present = size;
  }

  wait({ stage, at }: TurnRequest, resume: () => void): void {
    this.waiting.push({ stage, at, resume });
    this.waiting.sort((a, b) => a.stage - b.stage || a.at - b.at);
    this.grant();
  }

  leave(): void {
    this.present--;
    this.grant();
  }

  private grant(): void {
    if (this.waiting.length >= this.present) this.waiting.shift()?.resume();
  }
}
