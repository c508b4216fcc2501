// Holds what a process did in one tree against the other tree. It compares the code that the engine was given, so builds,
// packages, compilers' configs and moved files need no rules of their own.
import { groupBy } from '../../common/math.ts';
import type { Footprint } from '../protocol/messages.ts';
import { memoized } from '../protocol/paths.ts';
import type { SavedScripts } from './scripts.ts';
import type { Trail } from './survey.ts';

type Script = Footprint['scripts'][number];

export interface Mismatch {
  /** A `branch` is code that has not changed, and that ran in only one of the trees. */
  kind: 'function' | 'top-level' | 'script' | 'file' | 'setting' | 'unseen' | 'branch';
  /** From the tree's root. */
  path: string;
  /** A function's, or what was done unseen. */
  name?: string;
  /** The top-level name that a function belongs to. */
  owner?: string;
}

/** A process's footprints as one. */
class Process {
  readonly scripts: Script[];
  readonly byPath: Map<string, Script[]>;
  readonly byHash: Map<string, Script>;
  readonly ran = new Map<string, Footprint['ran'][string]>();
  readonly reads = new Map<string, string>();

  constructor({ footprints }: Trail, saved: SavedScripts) {
    this.scripts = footprints
      .flatMap(({ scripts }) => scripts)
      .map(({ path, hash }) => ({ path: saved.fromRoot(path) ?? path, hash }));
    this.byPath = groupBy(this.scripts, ({ path }) => path);
    this.byHash = new Map(this.scripts.map((script) => [script.hash, script]));
    for (const { ran, reads } of footprints) {
      for (const [hash, functions] of Object.entries(ran))
        memoized(this.ran, hash, () => []).push(...functions);
      for (const [path, how, digest] of reads)
        this.reads.set(`${how} ${saved.fromRoot(path)}`, saved.portable(digest));
    }
  }
}

/** What the other tree has in the place of a script. */
interface Counterpart {
  isSame: boolean;
  loadsAlike: boolean;
  /** What identifies a function in both. */
  idAt(start: number, end: number): string;
  has(id: string): boolean;
  ran: Set<string>;
}

class OneWay {
  private readonly known = new Map<Footprint, Mismatch[]>();
  private readonly counterparts = new Map<string, Counterpart>();
  /** The other's scripts that have no namesake here. One of them may be ours under another name. */
  private readonly strays: Script[];

  constructor(
    private readonly own: Process,
    private readonly other: Process,
    private readonly saved: SavedScripts,
  ) {
    this.strays = other.scripts.filter(({ path }) => !own.byPath.has(path));
  }

  differencesIn(footprint: Footprint): Mismatch[] {
    return memoized(this.known, footprint, () => [
      ...this.functions(footprint),
      ...this.scriptsIn(footprint, 'top-level', ({ loadsAlike }) => !loadsAlike),
      ...this.reads(footprint),
      ...(footprint.unseen ? [{ kind: 'unseen' as const, path: '', name: footprint.unseen }] : []),
    ]);
  }

  /** Whether the other tree has every script as it is here, whatever ran of it. */
  hasSameCode(): boolean {
    return this.own.scripts.every((script) => this.counterpartOf(script).isSame);
  }

  /** Those that it compiled and that differ anywhere, even in a function that never ran. */
  editedScriptsIn(footprint: Footprint): Mismatch[] {
    return this.scriptsIn(footprint, 'script', ({ isSame }) => !isSame);
  }

  private functions({ ran }: Footprint): Mismatch[] {
    return Object.entries(ran).flatMap(([hash, functions]): Mismatch[] => {
      const script = this.own.byHash.get(hash);
      if (!script) return this.isGeneratedInOther(hash) ? [] : [{ kind: 'branch', path: '' }];
      const { idAt, has, ran } = this.counterpartOf(script);
      return functions.flatMap(([start, end, name]) => {
        const id = idAt(start, end);
        if (ran.has(id)) return [];
        const { path } = script;
        return has(id)
          ? { kind: 'branch', path, name }
          : { kind: 'function', path, name, owner: this.saved.functionAt(hash, start, end).owner };
      });
    });
  }

  /** A function can be turned into text, and run as other code. */
  private isGeneratedInOther(hash: string): boolean {
    const { other, saved } = this;
    const isAlike = (theirs: string): boolean =>
      !other.byHash.has(theirs) && saved.outlineOf(theirs).whole === saved.outlineOf(hash).whole;
    return other.ran.has(hash) || [...other.ran.keys()].some(isAlike);
  }

  private scriptsIn(
    { scripts }: Footprint,
    kind: Mismatch['kind'],
    differs: (other: Counterpart) => boolean,
  ): Mismatch[] {
    return scripts
      .map(({ path, hash }) => ({ path: this.saved.fromRoot(path) ?? path, hash }))
      .flatMap((script) => (differs(this.counterpartOf(script)) ? { kind, path: script.path } : []));
  }

  /** What lies outside the trees is the same for both. */
  private reads({ reads }: Footprint): Mismatch[] {
    return reads.flatMap(([whole, how, digest]) => {
      const path = this.saved.fromRoot(whole);
      const isSame = this.other.reads.get(`${how} ${path}`) === this.saved.portable(digest);
      return isSame || (whole && path === undefined)
        ? []
        : { kind: how === 'setting' ? how : 'file', path: path ?? '' };
    });
  }

  private counterpartOf({ path, hash }: Script): Counterpart {
    return memoized(this.counterparts, `${hash} ${path}`, () => {
      const { saved, other } = this;
      const namesakes = other.byPath.get(path);
      const hashes = (namesakes ?? this.strays).map((script) => script.hash);
      const ranIn = (one: string, idAt: Counterpart['idAt']): string[] =>
        (other.ran.get(one) ?? []).map(([start, end]) => idAt(start, end));
      if (hashes.includes(hash)) {
        const idAt = (start: number, end: number): string => `${start} ${end}`;
        return { isSame: true, loadsAlike: true, idAt, has: () => true, ran: new Set(ranIn(hash, idAt)) };
      }
      const { whole, topLevel, links } = saved.outlineOf(hash);
      const outlines = hashes.map((one) => saved.outlineOf(one));
      const isLinkedAlike = (theirs: Map<string, string>): boolean =>
        [...links].every(([name, meaning]) => (theirs.get(name) ?? meaning) === meaning);
      return {
        isSame: outlines.some((outline) => outline.whole === whole),
        loadsAlike:
          (!namesakes && !topLevel) ||
          outlines.some((one) => one.topLevel === topLevel && isLinkedAlike(one.links)),
        idAt: (start, end) => saved.functionAt(hash, start, end).digest,
        has: (id) => outlines.some(({ digests }) => digests.has(id)),
        ran: new Set(
          hashes.flatMap((one) => ranIn(one, (start, end) => saved.functionAt(one, start, end).digest)),
        ),
      };
    });
  }
}

/** The processes in which the same bench was called, in the working tree and in the base. */
export class TrailPair {
  private readonly ways: [OneWay, OneWay];
  private readonly hasSameCode: boolean;

  constructor(head: Trail, base: Trail, saved: SavedScripts) {
    const [now, before] = [new Process(head, saved), new Process(base, saved)];
    this.ways = [new OneWay(now, before, saved), new OneWay(before, now, saved)];
    this.hasSameCode = this.ways.every((way) => way.hasSameCode());
  }

  editedScriptsIn(head: Footprint[], base: Footprint[]): Mismatch[] {
    return [head, base].flatMap((footprints, i) =>
      footprints.flatMap((footprint) => this.ways[i]?.editedScriptsIn(footprint) ?? []),
    );
  }

  /** Branches come last. Where no code has changed they are chance, or the doing of a file that is named itself. */
  differencesIn(head: Footprint[], base: Footprint[]): Mismatch[] {
    const all = [head, base].flatMap((footprints, i) =>
      footprints.flatMap((footprint) => this.ways[i]?.differencesIn(footprint) ?? []),
    );
    const branches = this.hasSameCode ? [] : all.filter(({ kind }) => kind === 'branch');
    return [...all.filter(({ kind }) => kind !== 'branch'), ...branches];
  }
}
