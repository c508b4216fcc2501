// The page's end of timing a job in workers. The console and the playground differ only in how they start one.
import { after } from '../../common/host/globals.ts';
import { Turns } from '../../common/turns.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import type { Steps } from '../../engine/session/driver.ts';
import type { OnProgress } from '../job.ts';
import type { Assignment, OwnRecordings, WorkerFailure, WorkerNews } from './protocol.ts';

export interface WorkerHandle {
  /** Gives the worker its turn. */
  resume(): void;
  /** It may be called twice. */
  close(): void;
}

export interface WorkerHost {
  start(assignment: Assignment, receive: (news: WorkerNews) => void): WorkerHandle;
  /** A worker that crashes says nothing, so the job fails once all have been silent for this long. */
  patienceMs?: number;
}

type Ending = Exclude<WorkerNews, { type: 'progress' }>;

const SILENCE: WorkerFailure = { type: 'failed', message: 'A worker stopped answering.' };

/** Starts a worker for each assignment, and lets one run at a time. Gives their endings, or only the first failure. */
function* runWorkers(host: WorkerHost, assignments: Assignment[], onProgress?: OnProgress): Steps<Ending[]> {
  const turns = new Turns(assignments.length);
  const inbox: [from: number, news: WorkerNews][] = [];
  const workers: WorkerHandle[] = [];
  const endings: Ending[] = [];
  let wake = (): void => {};
  let stopWaiting = (): void => {};
  const receive = (from: number, news: WorkerNews): void => {
    inbox.push([from, news]);
    wake();
  };
  try {
    for (const [i, assignment] of assignments.entries())
      workers.push(host.start(assignment, (news) => receive(i, news)));
    for (let running = workers.length; running > 0; ) {
      if (host.patienceMs) stopWaiting = after(host.patienceMs, () => receive(0, SILENCE));
      if (inbox.length === 0)
        yield new Promise<void>((resolve) => {
          wake = resolve;
        });
      stopWaiting();
      const [from, news] = inbox.shift() as (typeof inbox)[number];
      const worker = workers[from] as WorkerHandle;
      if (news.type === 'failed') return [news];
      if (news.type === 'progress') {
        turns.wait({ stage: 0, at: news.share }, () => {
          worker.resume();
          onProgress?.(news.share);
        });
      } else {
        endings[from] = news;
        running--;
        worker.close();
        turns.leave();
      }
    }
    return endings;
  } finally {
    stopWaiting();
    for (const worker of workers) worker.close();
  }
}

function* inOneWorker(
  host: WorkerHost,
  assignment: Assignment,
  onProgress?: OnProgress,
): Steps<Sample[] | WorkerFailure> {
  const [ending] = yield* runWorkers(host, [assignment], onProgress);
  return ending?.type === 'done' ? ending.samples : (ending as WorkerFailure);
}

/** Times all the functions in one worker, which is the more precise way if they can't affect each other. */
export const timeTogether = (host: WorkerHost, onProgress: OnProgress): Steps<Sample[] | WorkerFailure> =>
  inOneWorker(host, { kind: 'all' }, onProgress);

/** Gives each of `count` functions a worker of its own, so that none can change how another is compiled. */
export function* timeApart(
  host: WorkerHost,
  count: number,
  onProgress: OnProgress,
): Steps<Sample[] | WorkerFailure> {
  const assignments = Array.from({ length: count }, (_, index): Assignment => ({ kind: 'one', index }));
  const recorded: OwnRecordings[] = [];
  for (const ending of yield* runWorkers(host, assignments, onProgress)) {
    if (ending.type !== 'recorded') return ending as WorkerFailure;
    recorded.push(ending.recordings);
  }
  return yield* inOneWorker(host, { kind: 'conclude', recorded });
}
