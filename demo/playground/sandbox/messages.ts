import type { Comparison } from '../comparison.ts';

/** From the page to the frame, with a port for the replies. */
export interface SandboxJob {
  runnerSource: string;
  programBody: string;
  sandbox: Comparison['sandbox'];
}

/** From the sandbox. The user's code runs there too, so the page trusts none of it. */
export type Reply =
  | { type: 'started' }
  | { type: 'progress'; share: number }
  | { type: 'done'; json: string }
  | { type: 'setup-failed' | 'crashed'; message: string };

/** The global through which the runner, once loaded, is started. */
export interface RunnerScope {
  startRun: (programBody: string, port: MessagePort) => Promise<void>;
}
