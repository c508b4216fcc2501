// Progress and the benchmarks' own output go to standard error. Standard output holds only the report.
import type { WriteStream } from 'node:tty';
import { oneLine } from '../common/text/wording.ts';
import { widthOf } from '../report/text-table.ts';

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39] };
const FRAME_MS = 1_000;

export type Print = (text: string | Buffer) => void;

export type Paint = (style: keyof typeof CODES, text: string) => string;
export const noPaint: Paint = (_, text) => text;

export function paintFor(stream: WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR !== undefined && !/^(0|false)$/.test(FORCE_COLOR);
  const wanted = !NO_COLOR && (FORCE_COLOR === undefined ? stream.isTTY && TERM !== 'dumb' : forced);
  return wanted ? (style, text) => `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : noPaint;
}

export type Wrap = (line: string) => string;

/** Breaks lines between words, where a terminal would cut through them. A pipe gets them whole. */
export function wrapFor(stream: WriteStream): Wrap {
  const columns = (stream.isTTY && stream.columns) || Number(process.env.COLUMNS) || Number.POSITIVE_INFINITY;
  return (line) => {
    const lines: string[] = [];
    for (const word of line.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(longer) <= columns) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines.join('\n');
  };
}

interface Status {
  detail?: string;
  startedAt: number;
  /** How long the whole is expected to take. */
  total?: string;
}

/** One line that is redrawn on a terminal, and a plain line for each task in a log. */
export class Progress {
  private readonly live = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private task = '';
  private readonly logged = new Set<string>();
  private status: Status = { startedAt: 0 };
  private drawn = false;
  private midLine = false;

  constructor() {
    if (this.live) setInterval(() => this.draw(), FRAME_MS).unref();
  }

  begin(task: string, status: Status = { startedAt: performance.now() }): void {
    this.task = oneLine(task);
    this.status = status;
    this.draw();
    if (!this.live && !this.logged.has(task)) this.say(this.task);
    this.logged.add(task);
  }

  say(line: string): void {
    this.print(`${this.midLine ? '\n' : ''}${line}\n`);
  }

  end(): void {
    this.task = '';
    this.erase();
  }

  readonly print = (text: string | Buffer): void => {
    this.erase();
    process.stderr.write(text);
    this.midLine = !text.toString().endsWith('\n');
  };

  private draw(): void {
    if (!this.live || !this.task) return;
    const { detail, startedAt, total } = this.status;
    const time = `${Math.round((performance.now() - startedAt) / 1000)} s${total ? ` of about ${total}` : ''}`;
    const suffix = `  ${detail ? `${detail}, ` : ''}${time}`;
    const line = this.task.slice(0, Math.max(0, (process.stderr.columns || 80) - suffix.length - 2)) + suffix;
    process.stderr.write(`${this.midLine ? '\n' : ''}\r\x1b[2K${line}`);
    [this.drawn, this.midLine] = [true, false];
  }

  private erase(): void {
    if (this.drawn) process.stderr.write('\r\x1b[2K');
    this.drawn = false;
  }
}

export interface Watchers {
  progress: Progress;
  /** Reports a problem that fails the run, and need not stop it. */
  complain(problem: string): void;
  /** Called each time the report has grown by a part that can be shown already. */
  onSuite(): void;
  /** Once it is aborted, the report holds all the runs that have finished. */
  signal: AbortSignal;
}
