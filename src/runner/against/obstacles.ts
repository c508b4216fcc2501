// Why a file's benches can't be compared with the base.
import { join, relative, sep } from 'node:path';
import { isOurs } from '../errors.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import type { BaseTree } from './base-tree.ts';
import { differs } from './borrow.ts';
import { absentFromBase, missingBuilds } from './builds.ts';
import { ownPath, within } from './paths.ts';

/** Why a bench can't be compared. */
export interface Obstacle {
  verdict: 'new' | 'failed' | 'unsure';
  note: string;
}

const failed = (note: string): Obstacle => ({ verdict: 'failed', note });

/** What one comparison's workers have shown. */
export class Obstacles {
  /** One that holds for all its benches. */
  whole?: Obstacle;
  private headImports: string[] = [];

  /** `file` is the benchmark file in the base. */
  constructor(
    private readonly tree: BaseTree,
    private readonly file: BenchFile,
  ) {}

  /** `base` is given if that side ran to its end. */
  sawImports(head: string[], base?: string[]): void {
    if (head.length > 0) this.headImports = head;
    if (base) this.whole ??= this.sharedCode(base);
  }

  sawLoadFailure(thrown: Failure): void {
    this.whole =
      this.missingSubmodule(thrown) ??
      this.missingBuild() ??
      this.isNew('load its file', thrown.message.split('\n')[0] as string);
  }

  /** `timedOnce` says that the base has timed the bench, and `error` is what it then failed with. */
  forBench(timedOnce: boolean, error?: Failure): Obstacle | undefined {
    const obstacle =
      this.whole ?? (error && (this.missingSubmodule(error) ?? this.isNew('run it', error.message)));
    // As a new bench it would pass the gate, whatever its finished pairs had shown.
    return obstacle?.verdict === 'new' && timedOnce
      ? failed(`The base ran it at first, and then failed. ${obstacle.note}`)
      : obstacle;
  }

  private isNew(what: string, why: string): Obstacle {
    return {
      verdict: 'new',
      note: `Only the working tree can ${what}. In the base: ${why.replaceAll(this.tree.root, '.')}`,
    };
  }

  /** Whether the two sides ran the very same files, which says nothing about a change. */
  private sharedCode(imported: string[]): Obstacle | undefined {
    const { root, headRoot, advice } = this.tree;
    const outside = imported.filter((path) => within(root, path) === undefined && !isOurs(path));
    const leak = outside.map((path) => ownPath(headRoot, path)).find((own) => own !== undefined);
    if (leak)
      return failed(
        `The base loaded the working tree's ${leak}, so both sides ran the same file. Import it by a relative path, or add ${advice.install}.`,
      );
    const copy = this.changedCopy(outside);
    if (copy)
      return failed(
        `${copy} has changed, but both sides ran the one copy of it that is installed. Install again here, and add ${advice.install} to give the base its own.`,
      );
    if (imported.some((path) => within(root, path) !== undefined && path !== this.file.path))
      return undefined;
    return {
      verdict: 'unsure',
      note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
    };
  }

  /** Some package managers copy a local dependency, where others link it. Returns the source of a borrowed copy. */
  private changedCopy(borrowed: string[]): string | undefined {
    const { root, headRoot } = this.tree;
    const installed = borrowed.flatMap(
      (path) => path.replaceAll(sep, '/').split('/node_modules/').slice(1).at(-1) ?? [],
    );
    for (const [name, source] of installed.length > 0 ? this.tree.localDependencies : []) {
      const files = installed
        .filter((path) => path.startsWith(`${name}/`))
        .map((path) => join(source, path.slice(name.length)));
      // An archive is compared whole.
      if (files.length > 0 && [source, ...files].some((file) => differs(file, headRoot, root)))
        return source || name;
    }
    return undefined;
  }

  private missingSubmodule({ message }: Failure): Obstacle | undefined {
    const { root, missingSubmodules } = this.tree;
    const needed = missingSubmodules.find(
      (folder) =>
        message.includes(relative(root, folder)) ||
        absentFromBase(this.tree, this.headImports).some((own) => within(folder, join(root, own))),
    );
    if (!needed) return undefined;
    return failed(
      `This clone lacks the base's commit of the submodule ${relative(root, needed)}. Run "git submodule update --init --recursive", and fetch its whole history.`,
    );
  }

  private missingBuild(): Obstacle | undefined {
    const { advice } = this.tree;
    const [built] = missingBuilds(this.tree, this.headImports);
    if (!built) return undefined;
    return failed(`The base has no ${built}, which git ignores. Build it there, as with ${advice.build}.`);
  }
}
