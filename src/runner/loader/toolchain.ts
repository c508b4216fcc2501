// The tools that say what a project's files mean, where the engine can't.
import type { BenchFile, Failure } from '../protocol/messages.ts';

export interface Request {
  specifier: string;
  importer: string;
  /** What it imports by name. */
  names?: string[];
}

export interface Wanted extends BenchFile {
  id: string;
}

export type Compiled = { code: string; map?: string; error?: undefined } | { error: Failure };

/** How a compiled file meets CommonJS. */
export interface Dialect {
  /** It ships as CommonJS, perhaps without `esModuleInterop`. */
  commonJs?: 'interop' | 'legacy';
  /** As a module, it has `require`, `module`, `__dirname` and `__filename`. */
  borrows?: boolean;
  /** The default import of an `__esModule` package is its `default`. */
  unwraps?: boolean;
}

export interface Toolchain {
  /** An id for each, or nothing where that is left to the engine. */
  resolve(requests: Request[], by?: 'import' | 'require'): Promise<(string | undefined)[]>;
  /** Nothing for a file that the engine loads as it is. */
  compile(files: Wanted[]): Promise<(Compiled | undefined)[]>;
  /** Compiles again, knowing the types, files that seem to import what does not exist. */
  compileWhole?(files: Wanted[]): Promise<(Compiled | undefined)[]>;
  dialectOf(file: Wanted): Dialect;
}

/** How a file is loaded. */
export interface Way {
  toolchain: Toolchain;
  /** Files whose ways have the same name can share a worker. */
  name: string;
  /** A module that only a process runs, and then the ids of those that a page runs too, ahead of the file. */
  prelude?: string;
  setupFiles?: string[];
  /** For a page, as a process has the prelude. */
  define?: Record<string, string>;
  env?: Record<string, string | undefined>;
  execArgv?: string[];
  /** Vitest's, such as jsdom. */
  environment?: string;
  /** What else the prelude hands to the file. */
  provided?: unknown;
  /** Whether the toolchain compiles the project's plain JavaScript too. */
  compilesPlain?: boolean;
  /** Why the file can't run at all, or in a process. */
  error?: Failure;
  onlyInPage?: Failure;
}
