// Keeps of V8's profile the samples that fell in timed calls, and of their stacks the part below our loop.

import type { Profiler, Runtime } from 'node:inspector';
import { isAbsolute } from 'node:path';
import { frameKey } from '../protocol/frames.ts';
import type { Frame, Profile } from '../protocol/messages.ts';
import { asPath, isOurs } from '../protocol/paths.ts';

/** In µs, on the profile's own clock. */
export type Span = [from: number, to: number];

function frameOf({ functionName, url, lineNumber, columnNumber }: Runtime.CallFrame): Frame {
  const path = asPath(url);
  // A module's top level may have no position.
  const from1 = (index: number): number => Math.max(Number(isAbsolute(path)), index + 1);
  return { name: functionName, path, line: from1(lineNumber), column: from1(columnNumber) };
}

/** For each node, its frames from the outermost in. A sample of our own loop, or of its clock, has none. */
function stacksOf([root, ...nodes]: Profiler.ProfileNode[], frames: Frame[]): Map<number, number[]> {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const indexes = new Map<string, number>();
  const stacks = new Map<number, number[]>();
  const visit = (id: number, above: number[], calledByUs: boolean): void => {
    const { callFrame, children = [] } = byId.get(id) as Profiler.ProfileNode;
    const frame = frameOf(callFrame);
    if (calledByUs && frame.path.startsWith('node:internal/perf')) return;
    const key = frameKey(frame);
    const ours = isOurs(frame.path);
    if (!ours && !indexes.has(key)) indexes.set(key, frames.push(frame) - 1);
    // Another tool's script is further out than our loop.
    const stack = ours ? [] : [...above, indexes.get(key) as number];
    stacks.set(id, stack);
    for (const child of children) visit(child, stack, ours);
  };
  for (const id of root?.children ?? []) visit(id, [], false);
  return stacks;
}

/** Time decides what counts, since the collector and what follows an `await` have no stack that leads to our loop. */
export function withinSpans(
  { nodes, samples = [], timeDeltas = [], startTime }: Profiler.Profile,
  spans: Span[],
): Profile {
  const frames: Frame[] = [];
  const stacks = stacksOf(nodes, frames);
  const kept: number[][] = [];
  let [time, next] = [startTime, 0];
  for (const [i, id] of samples.entries()) {
    time += timeDeltas[i] as number;
    while (next < spans.length && (spans[next] as Span)[1] < time) next++;
    const stack = stacks.get(id);
    if (stack && time >= (spans[next]?.[0] ?? Number.POSITIVE_INFINITY)) kept.push(stack);
  }
  return { frames, samples: kept, ms: spans.reduce((ms, [from, to]) => ms + (to - from) / 1e3, 0) };
}
