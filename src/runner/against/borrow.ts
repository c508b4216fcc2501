// Gives a tree the packages that are installed in another, where the two depend on the same.
import {
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { lendManifest } from '../loader/pnp.ts';
import { manifestIn } from '../protocol/paths.ts';
import { packagesIn } from './packages.ts';
import { ownPath, within } from './paths.ts';
import type { Tree } from './tree.ts';

/** The package managers' own hidden entries in node_modules, and Prisma's client. Any other may be a cache of the lender's build. */
const HIDDEN_PACKAGES =
  /^\.(bin|pnpm|store|bun|deno|prisma|modules\.yaml|package-lock\.json|yarn-(state\.yml|integrity))$/;

const isLent = (name: string): boolean => !name.startsWith('.') || HIDDEN_PACKAGES.test(name);

export class Loan {
  /** A command in the tree may write to what it is lent, so then `isWritable` must be set. */
  constructor(
    private readonly lender: string,
    private readonly tree: Tree,
    private readonly isWritable: boolean,
  ) {}

  /** `folder` is a package's, from the root. What the tree has already stays. */
  give(folder: string): void {
    const [from, to] = [join(this.lender, folder), join(this.tree.root, folder)];
    if (existsSync(to)) lendManifest(from, to);
    if (existsSync(join(from, 'node_modules')))
      this.mirror(join(from, 'node_modules'), join(to, 'node_modules'), isLent);
  }

  /** Puts the nearest packages from `folder` up above the tree, where they are found only if it has none of the name. */
  giveFallback(folder: string): void {
    const [from, to] = [join(folder, 'node_modules'), join(dirname(this.tree.root), 'node_modules')];
    if (!existsSync(from)) {
      if (dirname(folder) !== folder) this.giveFallback(dirname(folder));
      return;
    }
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from))
      if (isLent(name)) orElse(() => symlinkSync(join(from, name), join(to, name), 'junction'), undefined);
  }

  private mirror(from: string, to: string, isWanted = (_name: string): boolean => true): void {
    const present = new Set(mkdirSync(to, { recursive: true }) ? [] : readdirSync(to));
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      if (present.has(entry.name) || !isWanted(entry.name) || entry.name.endsWith('.tsbuildinfo')) continue;
      const [source, target] = [join(from, entry.name), join(to, entry.name)];
      if (entry.isDirectory()) this.mirror(source, target);
      else if (entry.isSymbolicLink()) symlinkSync(this.turned(source), target, 'junction');
      // A hard link is quicker, but needs one file system.
      else if (entry.isFile() && (this.isWritable || orElse(() => void linkSync(source, target), true)))
        copyFileSync(source, target, constants.COPYFILE_FICLONE);
    }
  }

  /** A link into the lender leads to the same place in the tree. A workspace that has moved is found by its name. */
  private turned(link: string): string {
    const { lender, tree } = this;
    const target = resolve(realpathSync.native(dirname(link)), readlinkSync(link));
    const inside = within(lender, target);
    if (inside === undefined) return target;
    const name = ownPath(lender, target) !== undefined && !tree.has(inside) && manifestIn(target).name;
    const moved =
      !!name && packagesIn(tree.root).find((folder) => manifestIn(join(tree.root, folder)).name === name);
    return relative(dirname(link), join(lender, moved || inside)) || '.';
  }
}
