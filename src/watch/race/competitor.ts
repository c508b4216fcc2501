import type { Callable } from '../../common/values/kind.ts';
import { describeLiveError, liveArgumentsText } from '../../common/values/live-text.ts';
import type { Racer } from '../../types/live.ts';
import { argumentsShown } from '../sample/kept-call.ts';
import { invoke, isConstructor } from '../sites/site.ts';
import type { OnEnd } from '../stopwatch.ts';

/** One of the app's calls. */
export interface LiveCall {
  fn: Callable;
  receiver: unknown;
  args: unknown[];
  newTarget?: object;
  /** Makes the call as the app meant it, with the original. */
  call: () => unknown;
  /** Set if the site awaits the promise that is returned, and passes its outcome on to the app. */
  awaited: boolean;
  /** Gets the time and the outcome that the app saw. */
  onEnd: OnEnd;
}

export const inputText = (args: unknown[]): string => liveArgumentsText(args, argumentsShown(args));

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

  /** Records that it threw `error` on these arguments. */
  threw(error: unknown, args: unknown[]): void {
    this.errors++;
    if (this.firstError || !this.rival) return;
    const described = describeLiveError(error);
    this.firstError = { ...described, message: `${described.message}. It failed on ${inputText(args)}.` };
  }

  /** Takes a rival out of the race, for a reason of ours. */
  retire(reason: string, args: unknown[]): void {
    if (this.rival)
      this.firstError ??= {
        name: 'Error',
        message: `${reason}. It happened on ${inputText(args)}.`,
        stack: '',
      };
  }
}
