// What a page and its workers say to each other.
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Recording } from '../../engine/recording.ts';

/** One function's recordings: one for a comparison, or one for each cell of a sweep. A cell that failed has none. */
export type OwnRecordings = (Recording | undefined)[];

/** What one worker is to do with the job. */
export type Assignment =
  /** Time all the functions. */
  | { kind: 'all' }
  /** Time one function, in turns with the workers that have its rivals. */
  | { kind: 'one'; index: number }
  /** Compare the functions' results, and make the rows from what their own workers recorded. */
  | { kind: 'conclude'; recorded: OwnRecordings[] };

export type WorkerNews =
  /** The share that is done. A worker that takes turns then waits for any message. */
  | { type: 'progress'; share: number }
  | { type: 'recorded'; recordings: OwnRecordings }
  | { type: 'done'; samples: Sample[] }
  | WorkerFailure;

/** It ends the whole job. */
export interface WorkerFailure {
  type: 'failed';
  message: string;
  /** The name of the error, if the user's set-up code threw it. */
  setUpError?: string;
}
