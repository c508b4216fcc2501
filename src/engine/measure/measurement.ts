import { digestOf } from '../../common/values/digest.ts';
import type { Measurement } from '../recording.ts';
import { isUnaffectedByDebugger } from './debugger-effect.ts';
import { describeFailure } from './failure.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import { pathIdOf } from './loop/series.ts';

function maySlow({ series, output, text, shared: { supply } }: BatchRunner): boolean {
  const args = [...supply.typical, ...supply.lists.flat()];
  return series.path.awaited || output.changedPage || !isUnaffectedByDebugger(text, args);
}

/** One function's part of the recording, but for the findings and the probes. */
export function measurementOf(runner: BatchRunner, digests?: number[]): Omit<Measurement, 'findings'> {
  const { series, results, output, queues, microtasks, earlyCalls } = runner;
  const { session, supply, guard } = runner.shared;
  const digested = supply.lists.length > 1 ? digests : results.steady && results.values;
  const { batches } = series;
  const setAside = session.observer && !session.settings.calls && batches.length > 1;
  return {
    name: runner.subject.name,
    path: pathIdOf(series.path),
    batches: setAside ? batches.slice(1) : batches,
    firstCalls: setAside ? batches[0] : undefined,
    spentMs: runner.spentMs,
    invisible: series.invisible,
    copyMs: runner.feed.copyMs,
    setup: guard.hooked.setup ? runner.setups.summary() : undefined,
    output: output.seen && { ...output.seen, stopped: series.calls >= runner.callLimit },
    queued: queues.backlog && { kind: queues.backlog.kind, stopped: Number.isFinite(queues.callLimit) },
    drained: microtasks.areUsual,
    awaited: series.path.awaited,
    slowed: session.debugged && maySlow(runner),
    earlyCalls,
    digest: session.keepsDigests && digested ? digestOf(digested) : undefined,
    notes: runner.subject.notes?.(),
    error: describeFailure(runner),
  };
}
