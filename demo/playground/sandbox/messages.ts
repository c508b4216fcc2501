import type { Assignment } from '../../../src/api/workers/protocol.ts';
import type { Comparison } from '../comparison.ts';

export interface Order {
  programBody: string;
  /** Every sandbox's set-up gets the same random numbers. */
  seed: number;
  assignment: Assignment;
}

/** From the page to the frame, with a port for the replies. The first reply is `'started'`. */
export interface SandboxJob {
  runnerSource: string;
  order: Order;
  sandbox: Comparison['sandbox'];
}

/** The global through which the runner, once loaded, is started. */
export interface RunnerScope {
  startRun: (order: Order, port: MessagePort) => Promise<void>;
}
