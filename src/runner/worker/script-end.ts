/** Stands in for the end of the process, once the file has turned out to be a script. */
export class ScriptEnd {
  readonly reached: Promise<void>;
  isExpected = false;
  private settle = (_well: boolean, _thrown?: unknown): void => {};

  constructor() {
    this.reached = new Promise((resolve, reject) => {
      this.settle = (well, thrown) => (well ? resolve() : reject(thrown));
    });
  }

  expect(): void {
    this.isExpected = true;
    process.once('beforeExit', () => this.settle(true));
  }

  /** Ends the script at once, after `process.exit` or an uncaught error. Only the first call counts. */
  now(well: boolean, thrown: unknown): void {
    if (this.isExpected) this.settle(well, thrown);
  }
}
