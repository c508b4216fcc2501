// Says which function each sample is charged to, and so each function's share of a bench.

import { frameKey, isScript, placeless } from '../protocol/frames.ts';
import type { Frame, Profile } from '../protocol/messages.ts';

export const COLLECTOR: Frame = placeless('(garbage collector)');
const ENGINE = placeless('(Node and the engine)');
/** By V8's names. */
const STATES = new Map([
  [COLLECTOR.name, COLLECTOR],
  ['(idle)', placeless('(waiting)')],
]);
/** V8 inlines calls about this deep. */
const NEAR_CALLERS = 5;

interface Entry {
  id: string;
  frame: Frame;
  /** Of the bench's time, not counting the other entries that it calls. */
  share: number;
  /** The same, with what lay a few calls below it. */
  withCallees: number;
  /** How much of `share` lay a few calls below each other function. */
  under: Map<string, number>;
}

export interface Tally {
  entries: Map<string, Entry>;
  samples: number;
}

/** Built-ins and Node's own functions are charged to their caller, which has a line that can be changed. */
function chargedStack(stack: Frame[]): Frame[] {
  const leaf = stack.at(-1);
  const state = leaf && !isScript(leaf) && STATES.get(leaf.name);
  const scripts = state ? [state] : stack.filter(isScript).slice(-1 - NEAR_CALLERS);
  return scripts.length > 0 ? scripts : [ENGINE];
}

/** `twins` gives the function that one is to be counted as. */
export function tally({ frames, samples }: Profile, twins?: Map<string, Frame>): Tally {
  const known = frames.map((frame) => twins?.get(frameKey(frame)) ?? frame);
  const ids = new Map([...known, ...STATES.values(), ENGINE].map((frame) => [frame, frameKey(frame)]));
  const all = samples.map((stack) => stack.map((index) => known[index] as Frame));
  // A bench that is itself a built-in may have no frame apart from our loop's.
  const stacks = all.some((stack) => stack.some(isScript)) ? all.filter(({ length }) => length > 0) : all;
  const entries = new Map<string, Entry>();
  const entryOf = (frame: Frame): Entry => {
    const id = ids.get(frame) as string;
    if (!entries.has(id)) entries.set(id, { id, frame, share: 0, withCallees: 0, under: new Map() });
    return entries.get(id) as Entry;
  };
  const weight = 1 / stacks.length;
  for (const stack of stacks) {
    const charged = chargedStack(stack).map(entryOf);
    const leaf = charged.at(-1) as Entry;
    leaf.share += weight;
    for (const entry of new Set(charged)) {
      entry.withCallees += weight;
      if (entry !== leaf) leaf.under.set(entry.id, (leaf.under.get(entry.id) ?? 0) + weight);
    }
  }
  return { entries, samples: stacks.length };
}

export const shareOf = ({ entries }: Tally, id: string): number => entries.get(id)?.share ?? 0;

/** Every function that has an entry, by id. */
export const functionsIn = (tallies: Tally[]): Map<string, Frame> =>
  new Map(tallies.flatMap(({ entries }) => [...entries].map(([id, { frame }]) => [id, frame] as const)));
