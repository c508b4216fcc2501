import { type Clock, probeClock } from '../common/host/clock.ts';
import { hostNow } from '../common/host/globals.ts';
import { outlineOf } from '../common/source/outline.ts';
import { type Keyed, orElse } from '../common/values/kind.ts';
import { printView, say } from '../report/print.ts';
import { named } from '../report/quoting.ts';
import { watchView } from '../report/watch.ts';
import type { Timer, Watch, WatchReport } from '../types/api.ts';
import { checkWatched, unpatchable } from '../watch/check-target.ts';
import { asOwnWork } from '../watch/own-work.ts';
import { Recorder } from '../watch/recorder.ts';
import { argumentsShown, rehearse } from '../watch/sample/kept-call.ts';
import { replay } from './replay.ts';

export function watchOn(clock: Clock, target: unknown, key?: PropertyKey): Watch {
  const fn = checkWatched(target, key);
  const object = key === undefined ? undefined : (target as Keyed);
  // `watch.fn()` would get the watch for its `this`.
  const receiverFor = (receiver: unknown): unknown => (receiver === watch ? object : receiver);
  const recorder = new Recorder(fn, clock, receiverFor, object && [object, key as PropertyKey]);
  const { patch } = recorder;
  const name = object ? String(key) : outlineOf(recorder.original).name || 'anonymous';
  const report = (): WatchReport =>
    asOwnWork(() => {
      const figures = { name, ...recorder.histogram.figures() };
      const { slowest } = recorder;
      printView(
        watchView(figures, {
          ...recorder,
          slowest: typeof slowest === 'object' ? argumentsShown(slowest.asTheyWere(), false) : slowest,
          stepMs: clock.stepMs,
          kept: recorder.sample.calls,
        }),
      );
      return figures;
    });
  const watch: Watch = {
    fn: recorder.wrapper,
    get inputs(): unknown[][] {
      return asOwnWork(() => recorder.sample.calls.map((call) => call.copy()));
    },
    report,
    stop() {
      recorder.stopped = true;
      patch?.end();
      const figures = report();
      if (patch?.inPlace)
        say([
          'The object no longer lets the method be put back, so the wrapper stays, and only passes calls on.',
        ]);
      return figures;
    },
    compare: ((rivals?: unknown, options?: unknown) =>
      replay(name, recorder, rivals, options)) as Watch['compare'],
  };
  return asOwnWork(() => {
    if (patch && !orElse(() => patch.apply(), false))
      throw unpatchable(key as PropertyKey, 'the object is frozen or read-only, or is a module');
    rehearse();
    say([
      `Watching ${named(name)}. ${patch ? 'Use the app' : 'Have the app call .fn in its place'}, and then call .stop().`,
    ]);
    return watch;
  });
}

// As a caller's clock, so that a frozen one gives no figures rather than an error.
export const watch = ((target: unknown, key?: PropertyKey) =>
  watchOn(probeClock('watch', hostNow), target, key)) as Timer['watch'];
