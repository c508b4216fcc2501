// What the runner tells a worker about loading.
import type { FailedRow } from '../../types/api.ts';

/** Neither exists until a script needs it. */
export interface OverlayPlaces {
  /** This process's own, for its copies of the user's files. */
  folder: string;
  /** The file in which all the run's processes list the new paths that they create. */
  fixtureList: string;
}

/** Holds them as JSON, for the module that a script's process preloads. */
export const OVERLAY_VARIABLE = 'TIMER_JS_OVERLAY';

export interface Setup {
  /** Whether imports go through our hooks at all. */
  hooked: boolean;
  /** Set if first calls are timed, so that imports should be the engine's own. */
  timesImports?: boolean;
  /** With `timesImports`, a URL that holds the file, compiled. Node can then do without the hooks. */
  standalone?: string;
  /** Whether the user's plain JavaScript is the runner's to compile too. */
  compilesPlain: boolean;
  /** Whether the file runs as `node file` would run it. */
  main: boolean;
  /** Whether it may be another tool's script, so that the user's files must be protected before its first line. */
  isScript: boolean;
  overlay: OverlayPlaces;
  /** The URLs of modules to import ahead of it. */
  first: string[];
}

export interface Prepared {
  id: string;
  /** What the code is, which for a file that is both imported and required is what it was first asked for as. */
  format: 'module' | 'commonjs';
  code: string;
}

/** What an importer takes from CommonJS. `*` is the whole, and `then` hands that to an `import()`. */
export interface CommonJsImport {
  path: string;
  /** The names that must exist. */
  required?: string[];
  /** Whether the default import of an `__esModule` package is its `default`. */
  unwraps?: boolean;
}

/** With an `importer` it asks where the specifier leads. With none, for the module whose id it is. */
export interface Need {
  by: 'import' | 'require';
  specifier: string;
  importer?: string;
}

export interface Answer {
  id?: string;
  /** The module and what it imports, less what this worker has been given and what the engine loads unaided. */
  modules?: Prepared[];
  error?: FailedRow['error'];
}
