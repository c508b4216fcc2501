import { describeError } from '../../common/values/error.ts';
import type { Callable } from '../../common/values/kind.ts';
import type { Racer } from '../../types/live.ts';
import { invoke, isConstructor } from '../sites/site.ts';
import type { Ended } from '../stopwatch.ts';

/** One of the app's calls. */
export interface LiveCall {
  fn: Callable;
  receiver: unknown;
  args: unknown[];
  newTarget?: object;
  /** Makes it, as the app meant to. */
  call: () => unknown;
  /** Whether its promise is sure to be handled. */
  handled: boolean;
  /** To be told how the call ended for the app. */
  ended: Ended;
}

/** One of the functions of a race, while that runs. The original has no `rival`. */
export class Competitor {
  readonly racer: Racer;
  errors = 0;
  /** The first of those, with its input. */
  firstError?: Racer['error'];
  private readonly constructs: boolean;

  constructor(
    name: string,
    readonly rival?: Callable,
  ) {
    this.racer = { name, calls: 0, elapsedMs: 0, preview: '' };
    this.constructs = !!rival && isConstructor(rival);
  }

  /** Makes the app's call with this function. A rival that is no constructor is taken for a factory. */
  call({ fn, receiver, args, newTarget, call }: LiveCall): unknown {
    const { rival } = this;
    if (!rival) return call();
    return invoke(
      rival,
      receiver,
      args,
      this.constructs ? (newTarget === fn ? rival : newTarget) : undefined,
    );
  }

  count(ms: number): void {
    this.racer.calls++;
    this.racer.elapsedMs += ms;
  }

  failed(error: unknown, input: () => string): void {
    this.errors++;
    if (this.firstError || !this.rival) return;
    const described = describeError(error);
    this.firstError = {
      ...described,
      message: `${described.message.replace(/\.$/, '')}. It failed on ${input()}.`,
    };
  }
}
