// The engine's way in: measure, then analyse.
import type { AnalysisOptions, Sample } from './analyse/rows.ts';
import { analyse } from './analyse/rows.ts';
import type { ComparisonSpec } from './measure/schedule/schedule.ts';
import { Schedule } from './measure/schedule/schedule.ts';
import type { Steps } from './session/driver.ts';
import type { Session } from './session/session.ts';

export function* timeComparison(
  session: Session,
  spec: ComparisonSpec,
  how?: AnalysisOptions,
): Steps<Sample[]> {
  return yield* analyse(yield* new Schedule(session, spec).run(), how);
}
