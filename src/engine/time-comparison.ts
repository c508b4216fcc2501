// The engine's way in: measure, then analyse.
import { extensionFor } from './analyse/more-time.ts';
import { type AnalysisOptions, analyse, type Sample } from './analyse/rows.ts';
import { type ComparisonSpec, measure } from './measure/measure.ts';
import type { Steps } from './session/driver.ts';
import type { Session } from './session/session.ts';

export function* timeComparison(
  session: Session,
  spec: ComparisonSpec,
  how?: AnalysisOptions,
): Steps<Sample[]> {
  return yield* analyse(yield* measure(session, spec, extensionFor), { ...how, advice: session.advice });
}
