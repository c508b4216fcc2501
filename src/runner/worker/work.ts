// A worker's life, the same in a process and in a page.
import { describeError } from '../../values/error.ts';
import type { BenchFile, Job, Message } from '../protocol.ts';
import { comparisonsIn } from './comparisons.ts';
import { measure } from './measure.ts';
import { Registry } from './registry.ts';

export interface Port {
  /** Returns once the runner has the message and, for a turn, has answered. */
  send(message: Message): void;
  load(file: BenchFile): Promise<unknown>;
  /** The files loaded that the runner has not been told of. */
  imported(): string[];
}

export async function work(job: Job, { send, load, imported }: Port): Promise<void> {
  const registry = new Registry();
  let stage: 'load' | 'hook' = 'load';
  try {
    for (const file of job.files) {
      const comparisons = comparisonsIn(await registry.collect(() => load(file)));
      if (job.kind === 'list') {
        send({ type: 'listed', comparisons: comparisons.map(({ listed }) => listed) });
        continue;
      }
      const comparison = comparisons.find(({ listed }) => listed.key === job.key);
      if (!comparison)
        throw new Error('This process did not declare the suite. Names must be the same on every load.');
      stage = 'hook';
      const measured = await measure(comparison, job, send);
      if (job.turnMs) send({ type: 'imported', paths: imported() });
      send({ type: 'measured', ...measured });
    }
  } catch (thrown) {
    const error = describeError(thrown);
    const cause = stage === 'hook' && (thrown as Error | undefined)?.cause;
    send({ type: 'failed', stage, error: cause ? { ...error, stack: describeError(cause).stack } : error });
  }
}
