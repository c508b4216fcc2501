// Times other tools' benches. Those with hooks of their own can't take turns with their rivals.
import { describeError } from '../../common/values/error.ts';
import { failedSample, type Sample } from '../../engine/analyse/rows.ts';
import type { Stage } from '../protocol/messages.ts';
import type { TimedAlone, ToolBench } from './adapters/bridge.ts';
import type { DeclaredComparison } from './comparisons.ts';
import { inOrder, type Sequence } from './in-order.ts';

/** Times benches together. `alone` replaces the only one. */
export type Time = (names: string[], alone?: TimedAlone) => Sequence<Sample[]>;

const failed = (name: string, thrown: unknown): Sample => failedSample(name, describeError(thrown));

/** A hook that fails takes only its own bench with it. */
function* timeAlone(
  name: string,
  { around }: Partial<ToolBench>,
  time: Time,
  skipsWarmUp: boolean,
): Sequence<Sample[]> {
  if (!around) return yield* time([name]);
  const samples: Sample[] = [];
  function* keep(alone: TimedAlone): Sequence {
    samples.push(...(yield* time([name], alone)));
  }
  try {
    yield* around((alone) => inOrder(keep(alone)), skipsWarmUp);
    return samples.length > 0
      ? samples
      : [failed(name, new Error('Its hooks ended without letting it run.'))];
  } catch (thrown) {
    return [failed(name, thrown)];
  }
}

function vetted(sample: Sample, { vet }: Partial<ToolBench>): Sample {
  const { row } = sample;
  try {
    vet?.(row.preview);
    return sample;
  } catch (thrown) {
    return failed(row.name, thrown);
  }
}

export function* timeAdapted(
  { benches }: DeclaredComparison,
  { benches: names, firstCalls }: Stage,
  time: Time,
  alive: () => void,
): Sequence<Sample[]> {
  const own = (name: string): Partial<ToolBench> => benches.get(name)?.adapted ?? {};
  const apart = names.some((name) => own(name).around);
  const samples = apart ? [] : yield* time(names);
  for (const name of apart ? names : []) {
    alive();
    samples.push(...(yield* timeAlone(name, own(name), time, !!firstCalls)));
  }
  return samples.map((sample) => vetted(sample, own(sample.row.name)));
}
