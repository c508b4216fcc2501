// What was seen of how a function was used. It is plain data, and a part of the recording.

/** How a function changes its arguments, and what was done about it. */
export type Mutation =
  /** Each call gets a fresh copy. */
  | 'copied'
  /** Each call gets the caller's own objects, which are restored after it. */
  | 'restored'
  /** In a replay, the same for its `this`. Only the original's time can be checked against the app's. */
  | 'restored-this'
  | 'rival-restored-this'
  /** It changes a DOM node in the same way every time. */
  | 'overwrites'
  /** The option `copyArgs` is off. */
  | 'not-copied'
  /** The change can't be undone, so the function is stopped. */
  | 'irreversible'
  | 'used-up'
  /** The arguments changed, and nothing shows who changed them. */
  | 'unattributed';

/** How a result differs from its rivals': where, and what each has there. */
export interface Disagreement {
  /** Where there are several inputs, the one that it was seen on. */
  input?: string;
  /** Set if it is the arguments that differ, as the calls leave them. */
  inArguments?: boolean;
  path: string;
  examples: { name: string; text: string }[];
}

/** The sign that state from outside the arguments changes what later calls do. */
export type OutsideState =
  | { sign: 'sorts' | 'drains' | 'alternates' }
  | { sign: 'runs-dry'; later: string }
  | { sign: 'in-place'; length: number };

/** A mistake or a limit whose note needs no further details. */
export type Remark =
  | 'misplacedOptions'
  | 'functionArgument'
  | 'missingCallback'
  | 'missingArguments'
  | 'partlyChecked'
  | 'lazyResult'
  | 'unusedResult';

/** What was seen of one function, as plain data. */
export interface Findings {
  preview: string;
  gotArguments: boolean;
  returned: boolean;
  /** Whether later calls gave other results. */
  varies?: boolean;
  /** Set if every call gave what the first did, as a cache would: the very same object, or the same value. */
  repeats?: 'object' | 'value';
  mutation?: Mutation;
  /** How many arguments an array was spread into, if that looks like a slip. */
  spreadCount?: number;
  remarks: Remark[];
  /** Set if its result is not that of most rivals. */
  disagreement?: Disagreement;
  outsideState?: OutsideState;
  /** Set if the preview is for another input than its rivals'. */
  ownInput?: boolean;
}
