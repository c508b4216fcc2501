// Installs and builds the base as a maintainer would. Where that makes files which the benches use, the same is done to a
// copy of the working tree, which shows whether the working tree's own are up to date.

import { statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { isInstalled, isOurs, isPnpFile } from '../protocol/paths.ts';
import type { Print } from '../terminal.ts';
import { buildersOf, isCode, mayBeCommittedBuilds } from './builds.ts';
import { installRootHolding, installsFor } from './install.ts';
import { hasPackages, packagesIn, prepareFlags } from './packages.ts';
import { differs, ownPath, within } from './paths.ts';
import { type Made, make, type TreeRecipe } from './recipe.ts';
import type { Tree } from './tree.ts';
import type { Versions } from './versions.ts';

/** What the benches need in the working tree, as full paths. */
export interface Needs {
  benchFiles: string[];
  /** What they load or read. */
  used: string[];
  /** Whether a file fails to load there, as it may for lack of a build. */
  fails: boolean;
}

const isFile = (path: string): boolean => orElse(() => statSync(path).isFile(), false);

export class Preparation {
  readonly base: Tree;
  readonly warnings: string[];
  private readonly advice: ReturnType<typeof prepareFlags>;
  private readonly recipe: TreeRecipe;
  /** These four are from the root. */
  private readonly used: string[];
  private readonly own: string[];
  private readonly ignored: string[];
  private readonly builds: string[];
  /** A folder that is the base may have its own. */
  private readonly baseLender: string;

  constructor(
    private readonly versions: Versions,
    private readonly needs: Needs,
    private readonly command: string | undefined,
    print: Print,
  ) {
    const { root, folder } = versions;
    const fromRoot = (paths: string[]): string[] => [
      ...new Set(paths.flatMap((path) => within(root, path) || [])),
    ];
    const benchFiles = fromRoot(needs.benchFiles);
    this.base = versions.writeBase();
    this.warnings = [...versions.warnings];
    this.advice = prepareFlags(process.cwd());
    this.baseLender = folder && hasPackages(folder) ? folder : root;
    this.used = fromRoot(
      needs.used.filter((path) => !isOurs(path) && !isPnpFile(path) && !needs.benchFiles.includes(path)),
    );
    this.own = this.used.filter((own) => ownPath(root, join(root, own)) && isFile(join(root, own)));
    this.ignored = this.own.filter((own) => versions.ignores(own));
    const packages = [...new Set([root, this.base.root].flatMap(packagesIn))];
    const changed = versions.changedFiles(this.base);
    const installs =
      this.baseLender === root
        ? installsFor(this.base, packages, changed, [...this.used, ...benchFiles])
        : new Map();
    this.recipe = { packages, installs, command, watched: this.own, print };
    const suspects = new Set([...this.ignored, ...mayBeCommittedBuilds(this.own, changed, benchFiles)]);
    this.builds = command ? [] : [...suspects].filter((own) => buildersOf(root, own).length > 0);
  }

  /** Returns the copy of the working tree, if that must be timed in its place. */
  async run(): Promise<Tree | undefined> {
    const { base, versions, builds, command, needs } = this;
    // A folder is taken as it is, and may be a release with no sources.
    const kept = versions.folder ? builds.filter(base.has) : [];
    const made = await make(
      base,
      this.recipe,
      this.baseLender,
      builds.filter((own) => !kept.includes(own)),
      'the base',
    );
    this.recordGaps(made);
    // The other files that a build might have made have turned out to be sources.
    const products = [...made.written, ...this.ignored.filter(isCode)];
    const unsettled = builds.filter((own) => products.includes(own) || kept.includes(own));
    const mayBeStale =
      unsettled.length + made.installed.length > 0 || (command && (products.length > 0 || needs.fails));
    return mayBeStale ? this.freshCopy(unsettled) : undefined;
  }

  private async freshCopy(builds: string[]): Promise<Tree | undefined> {
    const { versions, ignored, needs } = this;
    const copy = versions.copyWorkingTree();
    const { written, installed } = await make(
      copy,
      this.recipe,
      versions.root,
      builds,
      'a copy of the working tree',
    );
    for (const own of ignored) if (!copy.has(own)) copy.adopt({ path: join(versions.root, own) });
    const isFresh = (own: string): boolean =>
      !this.own.includes(own) && installed.includes(installRootHolding(copy, own));
    const stale = [...written, ...this.used.filter(isFresh)].find((own) =>
      differs(own, versions.root, copy.root),
    );
    if (stale)
      this.warnings.push(
        `${stale} is not what a fresh install and build make, so a fresh copy of the working tree was timed.`,
      );
    return stale || needs.fails ? copy : undefined;
  }

  private recordGaps({ borrowed }: Made): void {
    const {
      base,
      advice,
      warnings,
      versions: { root },
    } = this;
    for (const [home, failure] of borrowed) {
      const note = `${this.recipe.installs.get(home)} differs, and the base could not get its own packages: ${failure}. To install them another way, add ${advice.install}.`;
      warnings.push(note);
      const covers = (path: string): boolean =>
        isInstalled(path) && !isOurs(path) && installRootHolding(base, within(root, path) ?? '') === home;
      base.gaps.push({ covers, note });
    }
    const missing = this.ignored.filter((own) => !base.has(own));
    // The base's build need not make files of the same names, but it has the same folders.
    const isUnbuilt = (own: string): boolean =>
      !(this.command || this.builds.includes(own)) || !base.has(dirname(own));
    for (const own of missing.filter(isCode).filter(isUnbuilt))
      base.lacks(
        join(root, own),
        `The base has no ${own}, which git ignores. Build it there, as with ${advice.build}.`,
      );
    const lent = missing.filter((own) => !isCode(own));
    for (const own of lent) base.adopt({ path: join(root, own) });
    if (lent[0])
      warnings.push(
        `Both sides read the working tree's ${relative('.', join(root, lent[0]))}, which git ignores. If the project makes that file, have --prepare do so.`,
      );
  }
}
