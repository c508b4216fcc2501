// A temporary tree that stands beside the working tree, and is ours to change.
import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { temporaryFolder } from '../cleanup.ts';
import { Stop, shownPath } from '../errors.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { ownPath, within } from './paths.ts';

/** Something that the tree lacks. It fails the benches that use one of these files in the working tree. */
export interface Gap {
  covers(path: string): boolean;
  /** The cause and the fix. */
  note: string;
}

export class Tree {
  readonly root = join(temporaryFolder().path, 'tree');
  readonly gaps: Gap[] = [];

  /** `headRoot` is the folder that `root` matches. */
  constructor(public headRoot: string) {
    mkdirSync(this.root);
  }

  /** The match for the folder that the runner works in. */
  get cwd(): string {
    return join(this.root, relative(this.headRoot, realpathSync.native('.')));
  }

  has = (own: string): boolean => existsSync(join(this.root, own));

  lacks(path: string, note: string): void {
    this.gaps.push({ covers: (used) => within(path, used) !== undefined, note });
  }

  /** The place here of a benchmark file of the working tree. */
  readonly twinOf = ({ path, code }: BenchFile): BenchFile => {
    const own = ownPath(this.headRoot, path);
    if (own === undefined)
      throw new Stop(
        `${shownPath(path)} is outside the tree that --against compares. Move it into ${this.headRoot}.`,
      );
    return { path: resolve(this.root, own), code };
  };

  /** The working tree's match for a file here. Any other path stays as it is. */
  readonly inHead = (path: string): string => {
    const inside = isAbsolute(path) ? within(this.root, path) : undefined;
    return inside === undefined ? path : join(this.headRoot, inside);
  };

  /** Puts a file of the working tree in its place here. */
  adopt(file: BenchFile): void {
    const twin = this.twinOf(file).path;
    mkdirSync(dirname(twin), { recursive: true });
    // A link there could lead out of the temporary tree.
    if (ownPath(this.root, realpathSync.native(dirname(twin))) === undefined)
      throw new Stop(
        `in the base, the folder of ${relative(this.root, twin)} is a link out of the tree. Move the file.`,
      );
    rmSync(twin, { force: true });
    if (file.code === undefined) copyFileSync(file.path, twin);
  }
}
