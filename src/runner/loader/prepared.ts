// A module as a worker gets it from the runner.
import type { FailedRow } from '../../types/api.ts';

/** Where one specifier leads. The rest is for a target that is no ES module, whose exports can't be known in advance. */
export interface Link {
  id: string;
  /** What is imported, with `*` for the whole. */
  names?: string[];
  /** Whether those are all that is needed. If not, the target must run before it can be linked. */
  namesSuffice?: boolean;
  /** Those that must exist. */
  required?: string[];
  /** Whether the default import of an `__esModule` package is its `default`, as in TypeScript. */
  unwraps?: boolean;
}

export interface Prepared {
  /** A path, perhaps with a query; or the name of something that only the engine can load. */
  id: string;
  path: string;
  /** `commonjs` is whatever `require` loads, JSON too. `native` is left to the engine's own `import`. */
  kind: 'module' | 'commonjs' | 'native';
  code: string;
  links: Record<string, Link>;
}

/** With `compile` the specifier is the path of a required file, which is wanted as CommonJS. */
export interface Need {
  how: 'import' | 'compile' | 'resolve-import' | 'resolve-require';
  specifier: string;
  importer: string;
}

/** `modules` holds what the target imports too, less what this worker has been given before. */
export type Answer = { link: Link; modules: Prepared[] } | { error: FailedRow['error'] };
