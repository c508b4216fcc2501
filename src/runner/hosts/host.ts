import type { Loading } from '../loader/loading.ts';
import type { Failure, Job, Message } from '../protocol/messages.ts';

export interface WorkerListener {
  onMessage(message: Message): void;
  onOutput(text: string | Buffer): void;
  /** The worker has gone without being asked to. */
  onDeath(error: Failure): void;
}

export interface Worker {
  /** Answers a `turn`. */
  resume(): void;
  /** `finished` says that it ended its job in good order. It may return a promise of being gone. */
  stop(finished: boolean): unknown;
}

/** Where workers come from: a runtime's fresh processes, or a browser's fresh pages. */
export interface Host {
  /** How long a turn should be, given what handing over costs. */
  readonly turnMs: number;
  /** The least that a bench is worth timing for, given its turns and what starting a worker costs. */
  readonly shortestMs: number;
  /** How many workers may take turns. With more, a worker's turns lie too far from its rivals'. */
  readonly capacity: number;
  readonly loading: Loading;
  print(text: string | Buffer): void;
  start(job: Job, listener: WorkerListener): Promise<Worker>;
  close(): void;
}
