// Runs the hooks around one function's batches: those that all share, and its own.
import type { Hooked, Subject } from '../../check/functions.ts';
import type { Steps } from '../../session/driver.ts';
import { callHook, tryHook } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import type { Lane } from '../schedule/lane.ts';

export class BatchHooks {
  constructor(
    private readonly session: Session,
    private readonly subject: Subject,
    private readonly lane: Lane,
    /** A hook of any function's counts for all, since they must be timed alike. */
    readonly any: Hooked,
    private readonly afterSetup: () => void,
  ) {}

  *around<T>(work: Steps<T>, firstCallOf?: string): Steps<T | undefined> {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    this.session.beforeBatch(firstCallOf);
    try {
      if (setup) yield* callHook(`${caller}: setup`, setup, timeout);
      yield* this.own(this.subject.setup);
      if (this.any.setup) this.afterSetup();
      return this.lane.failure ? undefined : yield* work;
    } finally {
      yield* this.own(this.subject.teardown);
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }

  private *own(hook?: () => unknown): Steps<void> {
    const outcome = hook && (yield* tryHook(hook, this.session.settings.timeout));
    if (outcome?.ok === false && !this.lane.failure) this.lane.fail(outcome.error);
  }
}
