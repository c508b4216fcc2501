// Decides which benchmark file the base runs for each comparison: the working tree's if it can, and else its own.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { shownPath } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { type Listing, listFiles, type Planned } from '../listing.ts';
import type { BenchFile, Failure, Overrides } from '../protocol/messages.ts';
import { type BaseFile, Catalogue } from './catalogue.ts';
import type { Inspection } from './inspection.ts';
import { differs } from './paths.ts';
import type { Tree } from './tree.ts';

/** What the base runs for a comparison. */
export interface BaseBench {
  file: BenchFile;
  key: string;
  /** Set if that is not the very suite that was tried, as where the base runs its own copy. */
  caveat?: string;
}

export class Matching {
  /** What the base's own files load. */
  imported: string[] = [];
  /** By the working tree's path. */
  private readonly own = new Map<string, BaseFile>();
  private readonly originals = new Map<string, Buffer>();
  readonly added = new Set<BenchFile>();
  private readonly restored = new Map<string, string>();
  private readonly moved = new Map<Planned, BaseBench>();

  constructor(
    private readonly base: Tree,
    private readonly listing: Listing,
  ) {}

  /** Gives the base the files that it lacks. This comes first, as a project's vitest looks for its files once. */
  addNew(): void {
    for (const { file } of this.listing.selected)
      if (!existsSync(this.base.twinOf(file).path)) this.added.add(file);
    for (const file of this.added) this.base.adopt(file);
  }

  /** Lists the base's own files where they differ, and then puts the working tree's in their place. */
  async adopt(host: Host, former: BenchFile[], overrides?: Overrides): Promise<void> {
    const { base, listing } = this;
    const selected = [...new Set(listing.selected.map(({ file }) => file))];
    const changed = listing.files.filter(
      (file) =>
        existsSync(base.twinOf(file).path) &&
        differs(relative(base.headRoot, file.path), base.headRoot, base.root),
    );
    const twins = [...changed.map(base.twinOf), ...former];
    const { comparisons, broken, imported } = await listFiles(host, twins, overrides, true);
    this.imported = imported;
    for (const twin of twins) {
      const path = base.inHead(twin.path);
      this.own.set(path, {
        path,
        comparisons: comparisons.filter(({ file }) => file === twin),
        isBroken: broken.has(twin),
      });
    }
    for (const file of selected.filter((one) => changed.includes(one))) {
      this.originals.set(file.path, readFileSync(base.twinOf(file).path));
      base.adopt(file);
    }
  }

  /** Given how the working tree's files have done in each tree, goes back to the base's own where those do better. */
  settle(head: Inspection, inBase: Inspection): Catalogue {
    const { listing, own, base } = this;
    // A file that is the same in both trees is the base's own too.
    const alike = [...inBase.trials]
      .filter(([file]) => !own.has(file.path) && !this.added.has(file))
      .map(([{ path }, { comparisons, error }]) => ({ path, comparisons, isBroken: !!error, isAlike: true }));
    const tried = listing.selected.filter(({ file }) => inBase.trials.has(file));
    const catalogue = new Catalogue(
      [...own.values(), ...alike],
      listing.comparisons,
      new Set(listing.files.map(({ path }) => path)),
    );
    const troubleOf = ({ file, key }: Planned, name: string): Pick<Failure, 'message'> | undefined => {
      const [now, before] = [head, inBase].map(
        ({ trials }) => trials.get(file)?.comparisons.find((one) => one.key === key)?.errors,
      );
      if (before) return new Map(now).has(name) ? undefined : new Map(before).get(name);
      return inBase.trials.get(file)?.error ?? { message: `it does not declare "${name}" there` };
    };
    const troubled = tried.flatMap((planned) => {
      const counterpart = catalogue.counterpartOf(planned);
      const shared = planned.benches.filter(({ name }) =>
        counterpart?.benches.some((bench) => bench.name === name),
      );
      const trouble = shared.map(({ name }) => troubleOf(planned, name)).find(Boolean);
      return counterpart && trouble && own.has(counterpart.file) ? { planned, counterpart, trouble } : [];
    });
    for (const { counterpart, trouble } of troubled) {
      const original = this.originals.get(counterpart.file);
      if (!original || this.restored.has(counterpart.file)) continue;
      writeFileSync(base.twinOf({ path: counterpart.file }).path, original);
      this.restored.set(counterpart.file, trouble.message);
    }
    for (const planned of tried) {
      const cause =
        troubled.find((one) => one.planned === planned)?.trouble.message ??
        this.restored.get(planned.file.path);
      const {
        file = planned.file.path,
        key = planned.key,
        path = [],
      } = catalogue.counterpartOf(planned) ?? {};
      const shown = shownPath(planned.file.path);
      const caveat = cause
        ? `The base ran its own ${shownPath(file)}, so the two sides may do different work. It can't run the working tree's ${shown}: ${cause.split('\n')[0]?.replaceAll(base.root, '.')}`
        : !own.has(file) &&
          key !== planned.key &&
          `In the base, ${shown} calls a suite "${path.join(':')}" and not "${planned.path.join(':')}". The two were compared.`;
      if (caveat) this.moved.set(planned, { file: base.twinOf({ path: file }), key, caveat });
    }
    return catalogue;
  }

  /** Whether a file has changed since the base's host may have compiled it. */
  get hasReplaced(): boolean {
    return this.originals.size > 0;
  }

  get hasRestored(): boolean {
    return this.restored.size > 0;
  }

  benchFor(planned: Planned): BaseBench {
    return this.moved.get(planned) ?? { file: this.base.twinOf(planned.file), key: planned.key };
  }
}
