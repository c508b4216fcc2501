// Where one comparison's arguments come from: one list for every call, a list of inputs, a function, or look-alikes.

import { isArray } from '../../common/values/kind.ts';
import { previewArguments } from '../../common/values/preview.ts';
import { toArgumentList } from '../check/args.ts';
import type { Session } from '../session/session.ts';
import { orderOf } from './order.ts';
import { LookAlikes } from './vary/look-alikes.ts';

export class Supply {
  /** The user's own argument lists, which the guard protects. */
  readonly lists: unknown[][];
  /** For a list of inputs: the user's index for each of `lists`, and the `this` for each, if they have one. */
  readonly listed?: number[];
  readonly receivers?: unknown[];
  /** The user's function that makes inputs. */
  readonly made?: (index: number) => unknown;
  readonly lookAlikes?: LookAlikes;
  readonly lookAlike?: string | null;
  /** An argument list like those that calls get. */
  typicalArgs: unknown[];

  constructor({ caller, settings }: Session, args: unknown[]) {
    const { inputs, vary, receivers } = settings;
    this.lists = [inputs ? [] : args];
    if (isArray(inputs)) {
      this.listed = orderOf(inputs.length);
      this.lists = this.listed.map((index) => toArgumentList(`${caller}: inputs[${index}]`, inputs[index]));
      this.receivers = receivers && this.listed.map((index) => receivers[index]);
    } else if (inputs) this.made = inputs as Supply['made'];
    else if (vary) {
      const lookAlikes = new LookAlikes(caller, args);
      this.lookAlike = lookAlikes.example;
      if (lookAlikes.example) this.lookAlikes = lookAlikes;
    }
    this.typicalArgs = this.lists.reduce((longest, list) => (list.length > longest.length ? list : longest));
  }

  /** Whether calls get different arguments. */
  get several(): boolean {
    return this.surveyed || !!this.made;
  }

  /** Whether any input can be had again by its index, so that results are compared on many. */
  get surveyed(): boolean {
    return !!(this.listed ?? this.lookAlikes);
  }

  /** Names the input that calls with this index get, where that can be had again. */
  describe(index: number): string | undefined {
    const { listed, lists, lookAlikes } = this;
    const place = index % lists.length;
    if (listed) return `inputs[${listed[place]}] ${previewArguments(lists[place] as unknown[])}`;
    return lookAlikes && index > 0 ? `the look-alike ${previewArguments(lookAlikes.make(index))}` : undefined;
  }
}
