// One function's hooks. If one that all share fails, the run ends. If its own does, only the function has failed.
import type { Steps } from '../../session/driver.ts';
import { callHook, tryHook } from '../../session/outcome.ts';
import type { SharedState } from './shared.ts';
import { failedWith, type Subject, type Timing } from './timing.ts';

export class HookRunner {
  failure?: { error: unknown };

  constructor(
    private readonly shared: SharedState,
    private readonly subject: Subject,
  ) {}

  /** Its own lies within the shared one. */
  *run(name: 'setup' | 'teardown' | 'reset'): Steps<void> {
    const { caller, settings } = this.shared.session;
    const shared = settings[name];
    if (shared || this.subject[name]) this.shared.freshReset = undefined;
    if (name === 'teardown') yield* this.own(name);
    if (shared) yield* callHook(`${caller}: ${name}`, shared, settings.timeout);
    if (name !== 'teardown') yield* this.own(name);
  }

  /** The guard resets ahead of a call, to see what that does. The call then gets no second one. */
  *reset(): Steps<void> {
    const { shared, subject } = this;
    const wanted = subject.reset ?? shared.session.settings.reset;
    if (shared.freshReset !== wanted) yield* this.run('reset');
    shared.freshReset = wanted;
  }

  /** `call` times one call, and `finish` does what it has left for later. */
  *around(call: Steps<Timing>, finish?: () => Steps<void>): Steps<Timing> {
    yield* this.reset();
    this.shared.freshReset = undefined;
    const timing = this.failure ? undefined : yield* call;
    if (finish) yield* finish();
    if (timing && !timing.failure) yield* this.own('afterCall');
    return timing && !this.failure ? timing : failedWith(this.failure?.error);
  }

  private *own(name: 'setup' | 'teardown' | 'reset' | 'afterCall'): Steps<void> {
    const hook = this.subject[name];
    const outcome = hook && (yield* tryHook(hook, this.shared.session.settings.timeout));
    if (outcome?.ok === false) this.failure ??= { error: outcome.error };
  }
}
