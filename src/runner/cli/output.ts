// Where the report goes: to standard output, or to a file with the text still shown.
import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Stop } from '../errors.ts';
import { loadReporter, type Reporter } from '../reports/reporters.ts';
import { textPieces } from '../reports/text.ts';
import type { Report } from '../reports/types.ts';
import { writeWhole } from '../text-file.ts';
import type { Flags } from './flag-rules.ts';
import { paintFor, wrapFor } from './terminal.ts';

const ANY_WRITE = 0o222;

/** Checked before the run, so that its minutes are not lost to a typo. */
function writablePath(given: string): string {
  const path = existsSync(given) ? realpathSync(given) : resolve(given);
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  try {
    if (existsSync(path) && !statSync(path).isFile()) throw new Error('it is no plain file');
    // Replacing it needs only the folder's leave, and root has that for anything.
    if (existsSync(path) && (statSync(path).mode & ANY_WRITE) === 0) throw new Error('it is read-only');
    if (existsSync(path)) accessSync(path, constants.W_OK);
    if (!statSync(folder).isDirectory()) throw new Error(`${folder} is no folder`);
    accessSync(folder, constants.W_OK);
    return path;
  } catch (error) {
    throw new Stop(`--output ${given} can't be written: ${(error as Error).message}. Name another file.`);
  }
}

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
      output && writablePath(output),
    );
  }

  /** Prints the text that is new since the last call. */
  showText(report: Report): void {
    if (!this.showsText) return;
    const pieces = textPieces(report, paintFor(process.stdout), wrapFor(process.stdout));
    process.stdout.write(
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
    if (!this.showsText) process.stdout.write(await this.reporter(report));
    else if (this.file && !interrupted) writeWhole(this.file, await this.reporter(report));
  }
}
