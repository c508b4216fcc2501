// Finds each of the base's functions in the head, though lines have moved and many functions share a name or have none.
import { sharedLength } from '../../common/text/labels.ts';
import { orElse } from '../../common/values/kind.ts';
import { frameKey, isScript } from '../protocol/frames.ts';
import type { Frame } from '../protocol/messages.ts';
import { readText } from '../protocol/paths.ts';

/** How many characters are compared on each side of where a function starts. */
const CONTEXT = 2_000;
/** With another name, it is the same function only if this much of its text is, not counting spaces. */
const SAME_TEXT = 80;

/** A function, with its file as the head calls it. */
interface Located {
  frame: Frame;
  path: string;
  /** Its text from the parameters on, and what comes before that, backwards. */
  after: string;
  before: string;
  /** The text around its start, and all of its file. */
  around: string;
  file: string;
}

const squeezed = (text: string): string => text.replace(/\s+/g, '');

function locate(frames: Frame[], inHead: (path: string) => string): Located[] {
  const files = new Map<string, { text: string; file: string; lineStarts: number[] }>();
  for (const path of new Set(frames.map((frame) => frame.path))) {
    const text = orElse(() => readText(path), '');
    const ends = [...text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)];
    files.set(path, {
      text,
      file: squeezed(text),
      lineStarts: [0, ...ends.map(({ index, 0: end }) => index + end.length)],
    });
  }
  return [...new Map(frames.filter(isScript).map((frame) => [frameKey(frame), frame])).values()].map(
    (frame) => {
      const { text = '', file = '', lineStarts = [] } = files.get(frame.path) ?? {};
      const at = (lineStarts[frame.line - 1] ?? 0) + frame.column - 1;
      const [before, after] = [text.slice(Math.max(0, at - CONTEXT), at), text.slice(at, at + CONTEXT)].map(
        squeezed,
      ) as [string, string];
      return {
        frame,
        path: inHead(frame.path),
        after,
        before: [...before].reverse().join(''),
        around: before.slice(-SAME_TEXT) + after.slice(0, SAME_TEXT),
        file,
      };
    },
  );
}

/** Higher for a likelier pair, and nothing for none. The same file and name count first, then the text, then the line. */
function likeness(a: Located, b: Located): number | undefined {
  const [sameFile, sameName] = [a.path === b.path, a.frame.name === b.frame.name];
  const text = sharedLength(a.after, b.after);
  if (!(sameName && (sameFile || a.frame.name)) && text < SAME_TEXT) return undefined;
  const rank = 2 * Number(sameName) + Number(sameFile);
  const nearness = 1 / (2 + Math.abs(a.frame.line - b.frame.line));
  return rank * 3 * CONTEXT + text + sharedLength(a.before, b.before) + nearness;
}

/** Whether the other's file has it untouched in another place, where no sample happened to fall. */
function isElsewhere(one: Located, other: Located): boolean {
  const isHere = (['before', 'after'] as const).every((side) =>
    other[side].startsWith(one[side].slice(0, SAME_TEXT)),
  );
  return !isHere && other.file.includes(one.around);
}

/** By the id of each function of the base: its twin or, if it has none, itself under its file's name in the head. */
export function twinsOf(base: Frame[], head: Frame[], inHead: (path: string) => string): Map<string, Frame> {
  const [olds, news] = [locate(base, inHead), locate(head, (path) => path)];
  const candidates = olds.flatMap((old) =>
    news.flatMap((now) => {
      const score = likeness(old, now);
      return score === undefined ? [] : [{ old, now, score }];
    }),
  );
  const twins = new Map(olds.map(({ frame, path }) => [frameKey(frame), { ...frame, path }]));
  const taken = new Set<Located>();
  for (const { old, now } of candidates.sort((a, b) => b.score - a.score)) {
    if (taken.has(old) || taken.has(now) || isElsewhere(old, now) || isElsewhere(now, old)) continue;
    taken.add(old).add(now);
    twins.set(frameKey(old.frame), now.frame);
  }
  return twins;
}
