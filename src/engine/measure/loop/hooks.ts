// Runs the `setup`, `teardown` and `reset` hooks for one function. If a shared hook fails, the run ends. If the
// function's own hook fails, only its row does.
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

  /** The function's own hook runs after the shared `setup` or `reset`, and before the shared `teardown`. */
  *run(name: 'setup' | 'teardown' | 'reset'): Steps<void> {
    const { caller, settings } = this.shared.session;
    const shared = settings[name];
    if (shared || this.subject[name]) this.shared.freshReset = undefined;
    if (name === 'teardown') yield* this.own(name);
    if (shared) yield* callHook(`${caller}: ${name}`, shared, settings.timeout);
    if (name !== 'teardown') yield* this.own(name);
  }

  /** Runs `reset`, unless it has just run. The guard calls it ahead of the first call, to see what it changes. */
  *reset(): Steps<void> {
    const { shared, subject } = this;
    const wanted = subject.reset ?? shared.session.settings.reset;
    if (shared.freshReset !== wanted) yield* this.run('reset');
    shared.freshReset = wanted;
  }

  /** Runs `call` between the per-call hooks. `finish` drains the microtasks that the call queued. */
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
