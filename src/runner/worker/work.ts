// A worker's life, the same in a process and in a page.
import { describeError } from '../../common/values/error.ts';
import { describeHost, type Failure, type Job } from '../protocol/messages.ts';
import { FileRun } from './file-run.ts';
import type { Port } from './port.ts';
import { Registry } from './registry.ts';

const UNDECLARED = new Error('This process did not declare the suite. Names must be the same on every load.');

export async function work(job: Job, port: Port): Promise<void> {
  const { send, load, imported } = port;
  if (job.kind === 'describe') return send({ type: 'described', description: describeHost() });
  const registry = new Registry();
  for (const file of job.files) {
    const run = new FileRun(file, job, port, registry);
    const error: Failure | undefined = await run.go(() => load(file)).then(() => undefined, describeError);
    // A script has the process to itself from its start.
    const last = run.isScript || port.isMain || !!error || file === job.files.at(-1);
    // Listing the loaded files takes up to 100 ms, so it is done only where they are needed.
    if (error || (last && job.kind === 'list'))
      send({ type: 'imported', paths: imported(), read: port.filesRead && [...port.filesRead] });
    if (job.kind === 'list') {
      const comparisons = run.listed;
      if (error && comparisons.length === 0) return send({ type: 'failed', stage: 'load', error });
      send({ type: 'listed', comparisons, skipped: run.skipped, error, last });
      if (last) return;
    } else if (error && run.isTiming) send({ type: 'failed', stage: 'crash', error });
    else
      send(
        (await run.timing) ?? { type: 'failed', stage: 'load', error: error ?? describeError(UNDECLARED) },
      );
  }
}
