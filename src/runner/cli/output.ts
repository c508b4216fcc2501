// Where the report goes: to standard output, or to a file with the text still shown.
import { existsSync } from 'node:fs';
import type { Flags } from '../flags.ts';
import { gateOutcome } from '../judge/gate.ts';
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

  /** Without `mayReplace`, only a run against a base writes its file, and only if that is new. */
  async finish(report: Report, mayReplace: boolean): Promise<void> {
    const { against, stopped } = report;
    if (against) against.outcome = gateOutcome(report);
    if (!stopped) this.showText(report);
    if (!this.showsText) return writeOut(await this.reporter(report));
    if (this.file && (mayReplace || (against && !existsSync(this.file))))
      writeWhole(this.file, await this.reporter(report));
  }
}
