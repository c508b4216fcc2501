// What is known of a vitest project, and passed between its server, the runner and the workers.

export interface Project {
  /** By a global's name, the code for its value. */
  define: Record<string, string>;
  setupFiles: string[];
  env: Record<string, string | undefined>;
  globals?: boolean;
  environment: string;
  environmentOptions?: object;
  execArgv?: string[];
  /** The rest is there if vitest is installed: the URLs of the package and of its environments. */
  real?: { entry: string; environments: string };
  config?: object;
  provided?: object;
}

/** Vitest's own name for the state of a worker, which its `expect` and `vi` need. */
export const STATE = '__vitest_worker__';

export const currentProject = (): Project | undefined => Reflect.get(globalThis, STATE)?.project;
