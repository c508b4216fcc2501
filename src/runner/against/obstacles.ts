// Why a file's benches can't be compared with the base.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isOurs } from '../errors.ts';
import { locateLoadError } from '../hosts/bundle.ts';
import type { Obstacle } from '../judge/changes.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import type { BaseTree } from './base-tree.ts';
import { ownPath } from './borrow.ts';
import { git } from './git.ts';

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

  async sawLoadFailure(thrown: Failure): Promise<void> {
    const { message } = await locateLoadError(this.file, thrown);
    this.whole = this.missingCode() ?? this.isNew('load its file', message.split('\n')[0] as string);
  }

  forBench(timedInBase: boolean, error?: Failure): Obstacle | undefined {
    return (
      this.whole ??
      (timedInBase ? undefined : this.isNew('run it', error?.message ?? 'its grid lacks these values'))
    );
  }

  private isNew(what: string, why: string): Obstacle {
    return {
      verdict: 'new',
      note: `Only the working tree can ${what}. In the base: ${why.replaceAll(this.tree.root, '.')}`,
    };
  }

  /** Whether the two sides ran the very same files, which says nothing about a change. */
  private sharedCode(imported: string[]): Obstacle | undefined {
    const { root, headRoot } = this.tree;
    const inBase = (path: string): boolean => !relative(root, path).startsWith('..');
    const leak = imported.find(
      (path) => !inBase(path) && ownPath(headRoot, path) !== undefined && !isOurs(path),
    );
    if (leak) {
      const note = `The base loaded the working tree's ${ownPath(headRoot, leak)}, so both sides ran the same file. Import it by a relative path, or add --prepare "npm ci".`;
      return { verdict: 'failed', note };
    }
    if (imported.some((path) => inBase(path) && path !== this.file.path)) return undefined;
    return {
      verdict: 'unsure',
      note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
    };
  }

  /** Whether the base lacks code because of how it was written out, and not because the code is new. */
  private missingCode(): Obstacle | undefined {
    const { root, headRoot } = this.tree;
    const absent = this.headImports
      .flatMap((path) => (isOurs(path) ? [] : (ownPath(headRoot, path) ?? [])))
      .filter((own) => !existsSync(join(root, own)));
    const built = absent.find((own) => git(headRoot, ['check-ignore', '--quiet', '--', own]) !== undefined);
    if (!built) return undefined;
    return {
      verdict: 'failed',
      note: `The base has no ${built}, which git ignores. Build it there, as with --prepare "npm ci && npm run build".`,
    };
  }
}
