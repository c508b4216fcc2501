// The engine's way in: measure, then analyse.
import { type AnalysisOptions, analyse, type Sample } from './analyse/rows.ts';
import { type ComparisonSpec, Schedule } from './measure/schedule/schedule.ts';
import type { Steps } from './session/driver.ts';
import type { Session } from './session/session.ts';

export function* timeComparison(
  session: Session,
  spec: ComparisonSpec,
  how?: AnalysisOptions,
): Steps<Sample[]> {
  return yield* analyse(yield* new Schedule(session, spec).run(), { ...how, advice: session.advice });
}
