// What is known of a vitest project, and passed between its server, the runner and the workers.
import type { ProjectSettings } from '../loader/toolchain.ts';

export interface Project extends Pick<ProjectSettings, 'define'> {
  setupFiles: string[];
  env: Record<string, string | undefined>;
  globals?: boolean;
  environment: string;
  environmentOptions?: object;
  nodeFlags?: string[];
  /** The rest is there if vitest is installed: the URLs of the package and of its environments. */
  real?: { entry: string; environments: string };
  config?: object;
  provided?: object;
}

/** What can be had from a config without vitest. `unsupported` names a setting that can't. */
export type ReadConfig = Project & ProjectSettings & { unsupported?: string };

/** Vitest's own name for the state of a worker, which its `expect` and `vi` need. */
export const STATE = '__vitest_worker__';

export const currentProject = (): Project | undefined => Reflect.get(globalThis, STATE)?.project;

/** Vite takes a string for code, and anything else for a value. */
export const codeFor = (values: object = {}, isCode = false): ProjectSettings['define'] =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      isCode && typeof value === 'string' ? value : `${JSON.stringify(value)}`,
    ]),
  );
