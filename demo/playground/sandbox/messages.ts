import type { Recording } from '../../../src/engine/recording.ts';
import type { Comparison } from '../comparison.ts';

/**
 * Time one case, in turns with the other sandboxes; make rows from what those recorded; or time all the cases here,
 * given the places of those that need an earlier one.
 */
export type Assignment = { only: number } | { recordings: Recording[] } | { reliant: number[] };

export interface Order {
  programBody: string;
  /** Every sandbox's set-up gets the same random numbers. */
  seed: number;
  assignment: Assignment;
  /** The variables that the code uses, and that the page has as globals. */
  pageNames: string[];
}

/** From the page to the frame, with a port for the replies. */
export interface SandboxJob {
  runnerSource: string;
  order: Order;
  sandbox: Comparison['sandbox'];
}

/** From the sandbox. The user's code runs there too, so the page trusts none of it. */
export type Reply =
  | { type: 'started' }
  /** It waits for any message. */
  | { type: 'turn'; share: number }
  | { type: 'recorded'; recording: Recording }
  /** The cases at these places need what an earlier one does. */
  | { type: 'reliant'; reliant: number[] }
  | { type: 'done'; json: string }
  | { type: 'setup-failed' | 'crashed'; message: string };

/** The global through which the runner, once loaded, is started. */
export interface RunnerScope {
  startRun: (order: Order, port: MessagePort) => Promise<void>;
}
