// Where the report goes: to standard output, or to a file with the text still shown.

import type { Flags } from '../flags.ts';
import type { Report } from '../report.ts';
import { loadReporter, type Reporter } from '../reports/reporters.ts';
import { textPieces } from '../reports/text.ts';
import { paintFor, wrapFor } from '../terminal.ts';
import { writeWhole } from '../write-whole.ts';
import { writeOut } from './streams.ts';
import { writable } from './writable.ts';

export class Output {
  private piecesShown = 0;

  private constructor(
    private readonly reporter: Reporter,
    private readonly showsText: boolean,
    private readonly file?: string,
  ) {}

  static async open({ reporter = 'text', output }: Flags): Promise<Output> {
    return new Output(
      await loadReporter(reporter),
      reporter === 'text' || !!output,
      output && writable('file', '--output', output),
    );
  }

  /** Prints the text that is new since the last call. */
  showText(report: Report): void {
    if (!this.showsText) return;
    const pieces = textPieces(report, paintFor(process.stdout), wrapFor(process.stdout));
    writeOut(
      pieces
        .slice(this.piecesShown)
        .map((piece) => piece())
        .join(''),
    );
    this.piecesShown = pieces.length;
  }

  /** An interrupted run is shown, and leaves the file as it was. */
  async finish(report: Report, interrupted: boolean): Promise<void> {
    this.showText(report);
    if (!this.showsText) writeOut(await this.reporter(report));
    else if (this.file && !interrupted) writeWhole(this.file, await this.reporter(report));
  }
}
