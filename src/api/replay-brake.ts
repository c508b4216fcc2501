// Stops a replay at the first effect that a function is seen to have, since the replay would repeat it thousands of times.

import { startsAsyncWork } from '../common/source/calling.ts';
import { hiddenChangeIn } from '../common/source/effects.ts';
import { outlineOf } from '../common/source/outline.ts';
import { inQuotes } from '../common/text/labels.ts';
import { type Callable, isClass, isObject } from '../common/values/kind.ts';
import { notes } from '../engine/analyse/messages.ts';
import { hiddenStateChangedBy } from '../engine/guard/irreversible.ts';
import { type BatchWrapper, failedWith, Stopped } from '../engine/measure/loop/timing.ts';
import type { Note } from '../types/api.ts';
import { HostEffects } from '../watch/host-effects.ts';
import { NEW } from '../watch/recorder.ts';

export const UNSEEN_EFFECTS =
  "A replay repeats each call many times. It restores the arguments and this, and stops at a change to the page, a file, storage or the network. It can't see other changes, such as to a helper's variables or a database. If there are any, use .race({ mine }).";

export class ReplayBrake {
  /** Says which effect stopped the replay, once one has. */
  note?: Note;
  readonly host = new HostEffects();

  /** Looks in a function's text for a change that could be neither seen nor undone once it was made. */
  inspect(name: string, fn: Callable, args: unknown[], receiver: unknown): void {
    if (isClass(fn)) return;
    const text = outlineOf(fn);
    // The guard can't see a class's static state, or the `this` of an arrow function that was called without one.
    const seesThis = receiver === NEW || (isObject(receiver) && receiver !== globalThis);
    const target = hiddenChangeIn(text, seesThis);
    if (target) this.stop(name, `changes ${target}`);
    else if (hiddenStateChangedBy(text, args, receiver).length > 0) this.stop(name, 'changes private state');
  }

  /** Wraps each batch of the function's calls. Once any function has had an effect, none is called again. */
  around(name: string, fn: Callable): BatchWrapper {
    const startsPromises = startsAsyncWork(outlineOf(fn));
    const brake = this;
    return function* (calls, time) {
      if (!brake.note) {
        brake.host.start();
        const timing = yield* time(calls);
        const effect =
          brake.host.stop(timing.awaited) ??
          (startsPromises && !timing.awaited && !timing.failure && 'leaves promises behind');
        if (!effect) return timing;
        brake.stop(name, effect);
      }
      return failedWith(new Stopped(brake.note?.message));
    };
  }

  private stop(name: string, effect: string): void {
    this.note ??= notes.hasEffect(`${inQuotes(name)} ${effect}`);
  }
}
