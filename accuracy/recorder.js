// Bundled from the source. It stops at the recording, so that a saved run can be replayed through a changed analysis.

import { extensionFor } from '../src/engine/analyse/more-time.ts';
import { analyse } from '../src/engine/analyse/rows.ts';
import { toArgumentList } from '../src/engine/check/args.ts';
import { checkFunctions } from '../src/engine/check/functions.ts';
import { checkOptions } from '../src/engine/check/options.ts';
import { measure } from '../src/engine/measure/measure.ts';
import { Session } from '../src/engine/session/session.ts';

export function record(fns, args, options) {
  const session = new Session('record', checkOptions('record', options));
  return session.run(
    measure(
      session,
      {
        subjects: checkFunctions('record', fns),
        args: toArgumentList('record', args),
      },
      extensionFor,
    ),
    false,
  );
}

export function replay(recording) {
  const steps = analyse(recording);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.map(({ row }) => row);
  }
}
