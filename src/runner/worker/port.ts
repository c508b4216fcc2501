import type { BenchFile, Message, Profile } from '../protocol/messages.ts';

export interface Profiler {
  /** Says that this stretch of the host's clock went on timed calls. */
  count(fromMs: number, toMs: number): void;
  stop(): Profile;
}

/** Another tool's script is `reporting` once it may hold a result, which is made up. */
export type ScriptPhase = 'preparing' | 'timing' | 'reporting';

/** What a process and a page each do in their own way. */
export interface Port {
  /** Returns once the runner has the message and, for a turn, has answered. */
  send(message: Message): void;
  load(file: BenchFile): Promise<unknown>;
  /** The files loaded, unless the runner knows them. */
  imported(): string[];
  /** The files read as data, in a listing. */
  filesRead?: Set<string>;
  /** Whether the file runs as the main script. */
  isMain: boolean;
  /** Marks the file as another tool's script, so that `scriptEnd` settles when it ends. */
  asScript(): void;
  /** Settles when such a script has ended, well or badly. A page can't tell. */
  scriptEnd?: Promise<void>;
  /** Keeps the file's code from changing the user's files, from now on. A page has none. */
  protectFiles?(phase: ScriptPhase): void;
  /** Waits without keeping the process alive. */
  wait(ms: number): Promise<void>;
  /** A page has none. */
  startProfiler?(): Profiler;
  /** How much of the user's code has run since the last call, in a traced job where the engine can tell. */
  codeRun?(): number;
  /** A count that rises whenever the runner's loader makes an import slower than the engine's own would. */
  loaderMeter?(): number;
  peakBytes(): number;
}
