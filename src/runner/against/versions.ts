// The two versions that are compared: the working tree, and a revision or a folder.
import { cpSync, existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, normalize, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { Stop } from '../errors.ts';
import { checkOut, cloneInto } from './checkout.ts';
import { Repository } from './git.ts';
import { differs } from './paths.ts';
import { noSuchBase, revisionOf } from './revision.ts';
import { Tree } from './tree.ts';

const NOT_COPIED = ['node_modules', '.git'];

function copy(from: string, to: string): void {
  const filter = (path: string): boolean => path === from || !NOT_COPIED.includes(basename(path));
  cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter });
}

export class Versions {
  /** Of the working tree. */
  readonly root: string;
  readonly label: string;
  readonly warnings: string[];
  /** The one or the other is the base. */
  readonly folder?: string;
  private readonly commit?: string;
  private readonly repository?: Repository;
  private known?: Set<string>;

  constructor(against: string) {
    const found = Repository.find();
    const repository = typeof found === 'string' ? undefined : found;
    const revision = repository && revisionOf(repository, against);
    this.repository = repository;
    this.commit = revision?.commit;
    this.label = revision?.label ?? against;
    this.warnings = revision?.warnings ?? [];
    if (revision) {
      this.root = repository.root;
      return;
    }
    if (!existsSync(against) || !statSync(against).isDirectory()) throw noSuchBase(found, against);
    const here = realpathSync.native('.');
    this.folder = realpathSync.native(against);
    if (this.folder === here)
      throw new Stop(
        `--against ${against} is this very folder. Name a revision, such as HEAD, or another folder.`,
      );
    const isWholeClone = repository && existsSync(join(this.folder, relative(repository.root, here)));
    this.root = isWholeClone ? repository.root : here;
  }

  writeBase(): Tree {
    const { repository, commit, folder = '' } = this;
    return this.written(this.label, (tree) => {
      if (!repository || !commit) return copy(folder, tree.root);
      for (const [path, note] of checkOut(repository, commit, tree.root)) tree.lacks(path, note);
    });
  }

  /** What a clone would have, if all changes were committed. */
  copyWorkingTree(): Tree {
    const { repository, root } = this;
    const head = repository?.root === root && repository.commitOf('HEAD');
    return this.written('A copy of the working tree', (tree) => {
      if (!head) return copy(root, tree.root);
      cloneInto(repository, head, tree.root, false);
      for (const own of this.files)
        if (lstatSync(join(root, own), { throwIfNoEntry: false }))
          copy(join(root, own), join(tree.root, own));
    });
  }

  /** From the root: the files that differ in the base as it was written, or that only one version has. */
  changedFiles(base: Tree): string[] {
    const { repository, commit, root } = this;
    const doubtful =
      repository && commit
        ? [
            ...repository.list('diff-index', '--name-only', '-z', commit),
            ...repository.list('ls-files', '-oz', '--exclude-standard'),
          ]
        : globSync('**', { cwd: base.root, dot: true });
    return doubtful.map((own) => normalize(own)).filter((own) => differs(own, root, base.root));
  }

  /** What git takes to have been a file's name in the base. */
  formerName(own: string): string | undefined {
    const fields =
      (this.commit &&
        this.repository?.list('diff-index', '-M', '--diff-filter=R', '--name-status', '-z', this.commit)) ||
      [];
    return fields.find((_, i) => i % 3 === 1 && normalize(fields[i + 1] as string) === own);
  }

  /** Whether git ignores a file of the working tree. */
  ignores(own: string): boolean {
    const isInSubmodule = (inner: string): boolean =>
      inner !== '.' && (this.files.has(inner) || isInSubmodule(dirname(inner)));
    if (this.repository?.root === this.root && (this.files.has(own) || !isInSubmodule(own)))
      return !this.files.has(own);
    return !!this.repository?.ignores(join(this.root, own));
  }

  /** Those that git tracks or would. A submodule is one entry. */
  private get files(): Set<string> {
    this.known ??= new Set(
      this.repository
        ?.list('ls-files', '-coz', '--exclude-standard')
        .map((own) => normalize(own).replace(/[\\/]$/, '')),
    );
    return this.known;
  }

  private written(what: string, fill: (tree: Tree) => void): Tree {
    const tree = new Tree(this.root);
    try {
      fill(tree);
    } catch (error) {
      throw new Stop(
        `${what} could not be written out. Check the clone and the free space for temporary files; ${(error as Error).message}`,
        1,
      );
    }
    return tree;
  }
}
