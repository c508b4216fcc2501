// Writes profiles as DevTools reads them.
import type { Profiler } from 'node:inspector';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sum } from '../../common/math.ts';
import { frameKey, placeless } from '../protocol/frames.ts';
import type { Frame, Profile } from '../protocol/messages.ts';
import { writeWhole } from '../write-whole.ts';
import { COLLECTOR } from './tally.ts';

/** Leaves room for the endings within a file system's 255 bytes, at four bytes a letter. */
const MAX_NAME = 50;
/** DevTools draws nothing of a profile that starts at zero. */
const START_US = 1e6;
/** DevTools takes a lower id for one of the open page's scripts, which may be on its ignore list. */
const FIRST_SCRIPT = 1e6;

/** All the processes' samples, in the order of their stacks. In the order of time, short calls would draw as noise. */
export function toCpuProfile(profiles: Profile[], shown: (path: string) => string): Profiler.Profile {
  const nodes: Required<Pick<Profiler.ProfileNode, 'id' | 'callFrame' | 'hitCount' | 'children'>>[] = [];
  type Node = (typeof nodes)[number];
  const scripts = new Map([['', 0]]);
  const add = ({ name, path, line, column }: Frame): Node => {
    if (!scripts.has(path)) scripts.set(path, FIRST_SCRIPT + scripts.size);
    const callFrame = {
      functionName: name,
      scriptId: String(scripts.get(path)),
      url: isAbsolute(path) ? pathToFileURL(shown(path)).href : path,
      lineNumber: line - 1,
      columnNumber: column - 1,
    };
    nodes.push({ id: nodes.length + 1, callFrame, hitCount: 0, children: [] });
    return nodes.at(-1) as Node;
  };
  const root = add(placeless('(root)'));
  const byParent = new Map<string, Node>();
  const childOf = (parent: Node, frame: Frame): Node => {
    const key = parent.id + frameKey(frame);
    const child = byParent.get(key) ?? add(frame);
    if (!byParent.has(key)) parent.children.push(child.id);
    byParent.set(key, child);
    return child;
  };
  // First, as DevTools draws it on top of the sample before.
  childOf(root, COLLECTOR);
  for (const { frames, samples } of profiles)
    for (const stack of samples.filter(({ length }) => length > 0))
      stack.reduce((parent, index) => childOf(parent, frames[index] as Frame), root).hitCount++;
  const samplesBelow = ({ id, hitCount, children }: Node): number[] => [
    ...Array<number>(hitCount).fill(id),
    ...children.flatMap((child) => samplesBelow(nodes[child - 1] as Node)),
  ];
  const samples = samplesBelow(root);
  const taken = sum(profiles.map(({ samples }) => samples.length));
  const stepUs = Math.round((1e3 * sum(profiles.map(({ ms }) => ms))) / Math.max(1, taken));
  return {
    nodes,
    startTime: START_US,
    endTime: START_US + stepUs * (samples.length + 1),
    samples,
    timeDeltas: samples.map(() => stepUs),
  };
}

export class ProfileFolder {
  /** In lower case, as some file systems tell no other. */
  private readonly stems = new Set<string>();

  /** How many files it has written, or why it could not. */
  written = 0;
  problem?: string;

  constructor(readonly path: string) {}

  /** `sides` is keyed by what follows the bench's name. */
  write(title: string, sides: Record<string, Profiler.Profile>): void {
    const words = title.normalize().match(/[\p{L}\p{N}_]+/gu) ?? [];
    const plain = [...words.join('-')].slice(-MAX_NAME).join('').replace(/^-/, '') || 'bench';
    let stem = plain;
    for (let i = 2; this.stems.has(stem.toLowerCase()); i++) stem = `${plain}-${i}`;
    this.stems.add(stem.toLowerCase());
    try {
      for (const [ending, profile] of Object.entries(sides)) {
        writeWhole(join(this.path, `${stem}${ending}.cpuprofile`), JSON.stringify(profile));
        this.written++;
      }
    } catch (error) {
      this.problem ??= (error as Error).message;
    }
  }
}
