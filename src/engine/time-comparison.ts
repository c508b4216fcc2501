// The engine's way in: measure, then analyse.
import { extensionFor } from './analyse/more-time.ts';
import { type AnalysisOptions, analyse, type Sample } from './analyse/rows.ts';
import { type ComparisonSpec, Schedule } from './measure/schedule/schedule.ts';
import type { Recording } from './recording.ts';
import type { Steps } from './session/driver.ts';
import type { Session } from './session/session.ts';

export const recordComparison = (session: Session, spec: ComparisonSpec): Steps<Recording> =>
  new Schedule(session, spec).run(spec.isBrief ? undefined : extensionFor);

export function* timeComparison(
  session: Session,
  spec: ComparisonSpec,
  how?: AnalysisOptions,
): Steps<Sample[]> {
  return yield* analyse(yield* recordComparison(session, spec), { ...how, advice: session.advice });
}
