// The other side of the comparison: a revision or a folder, in a temporary tree that is ours to change.
import { once } from 'node:events';
import { copyFileSync, cpSync, existsSync, mkdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { startGroup, temporaryFolder } from '../cleanup.ts';
import { Stop, shownPath } from '../errors.ts';
import type { BenchFile } from '../protocol.ts';
import { borrowAll, differs, linkPackages } from './borrow.ts';
import { builderOf, missingBuilds, staleBuild } from './builds.ts';
import { envOutsideGit, Repository } from './git.ts';
import { localDependencies, prepareFlags } from './packages.ts';
import { ownPath, within } from './paths.ts';
import { noSuchBase, revisionOf } from './revision.ts';

type Print = (text: string | Buffer) => void;

/** Returns how it failed, if it did. */
async function runCommand(command: string, cwd: string, print: Print): Promise<string | undefined> {
  const { child, stop } = startGroup(command, [], {
    shell: true,
    cwd,
    // In a git hook, the command must not reach the user's repository by accident.
    env: envOutsideGit(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', print);
  child.on('exit', stop);
  const [code, signal] = await once(child, 'close');
  return code === 0 ? undefined : (signal ?? `exit code ${code}`);
}

export class BaseTree {
  readonly root: string;
  /** The working tree's folder that matches `root`. */
  readonly headRoot: string;
  readonly label: string;
  readonly warnings: string[] = [];
  readonly repository?: Repository;
  private readonly commit?: string;
  /** The folders in the base of submodules that could not be written out. */
  readonly missingSubmodules: string[] = [];
  readonly advice = prepareFlags(resolve('.'));
  private local?: ReturnType<typeof localDependencies>;
  private readonly scratch: string;
  /** Where packages are borrowed from. */
  private readonly lender: string;

  constructor(against: string) {
    const found = Repository.find();
    const repository = typeof found === 'string' ? undefined : found;
    const revision = repository && revisionOf(repository, against);
    this.repository = repository;
    const isFolder = existsSync(against) && statSync(against).isDirectory();
    if (!revision && !isFolder) throw noSuchBase(found, against);
    this.scratch = temporaryFolder().path;
    this.root = join(this.scratch, 'base');
    mkdirSync(this.root);
    if (revision) {
      this.missingSubmodules = repository.checkOut(revision.commit, this.root, join(this.scratch, 'index'));
      this.headRoot = this.lender = repository.root;
      this.commit = revision.commit;
      this.label = revision.label;
      this.warnings = revision.warnings;
      return;
    }
    const [folder, here] = [realpathSync(against), realpathSync('.')];
    if (folder === here)
      throw new Stop(
        `--against ${against} is this very folder. Name a revision, such as HEAD, or another folder.`,
      );
    const isWholeClone = repository && existsSync(join(folder, relative(repository.root, here)));
    this.headRoot = isWholeClone ? repository.root : here;
    this.lender = existsSync(join(folder, 'node_modules')) ? folder : this.headRoot;
    this.label = against;
    const wanted = (path: string): boolean =>
      path === folder || !['node_modules', '.git'].includes(basename(path));
    cpSync(folder, this.root, { recursive: true, verbatimSymlinks: true, filter: wanted });
  }

  /** The base's match for the folder that the runner was started in. */
  get cwd(): string {
    return join(this.root, relative(this.headRoot, realpathSync('.')));
  }

  get localDependencies(): [name: string, source: string][] {
    this.local ??= localDependencies(this.headRoot);
    return this.local;
  }

  /** The tracked files in a folder that differ from a revision, from the root. */
  changedFiles(folder = '.'): string[] {
    const { repository, commit, headRoot, root } = this;
    const listed = commit && repository?.read('diff-index', '--name-only', '-z', commit, '--', folder);
    return (listed || '').split('\0').filter((own) => own && differs(own, headRoot, root));
  }

  /** `imported` is what the benchmarks load in the working tree. */
  async prepare(command: string | undefined, imported: string[], print: Print): Promise<void> {
    const built = missingBuilds(this, imported);
    this.warnings.push(...staleBuild(this, built));
    mkdirSync(this.cwd, { recursive: true });
    // Above the tree, where a build finds its tools and an install can't reach them.
    for (let folder = this.lender; dirname(folder) !== folder; folder = dirname(folder))
      linkPackages(join(folder, 'node_modules'), join(this.scratch, 'node_modules'), this.lender, this.root);
    const failure = command && (await runCommand(command, this.cwd, print));
    if (failure)
      throw new Stop(
        `--prepare "${command}" failed with ${failure}; its output is above. It runs in a fresh copy of ${this.label}, so it must install and build all that it needs.`,
        1,
      );
    const differing = existsSync(join(this.root, 'node_modules')) ? [] : borrowAll(this.lender, this.root);
    if (differing.length > 0)
      this.warnings.push(
        `${differing[0]} differs, but the base borrows the present node_modules. To give it its own, add ${this.advice.install}.`,
      );
    if (!command) await this.build(built, print);
  }

  /** The place in the base of a benchmark file of the working tree. */
  twinOf({ path, code }: BenchFile): BenchFile {
    const own = ownPath(this.headRoot, path);
    if (own === undefined)
      throw new Stop(
        `${shownPath(path)} is outside the tree that --against compares. Move it into ${this.headRoot}.`,
      );
    return { path: resolve(this.root, own), code };
  }

  /** The working tree's match for a file of the base. Any other path stays as it is. */
  readonly inHead = (path: string): string => {
    const inside = isAbsolute(path) ? within(this.root, path) : undefined;
    return inside === undefined ? path : join(this.headRoot, inside);
  };

  /** Puts the file there, where it imports the base's code. */
  adopt(file: BenchFile): void {
    const twin = this.twinOf(file).path;
    mkdirSync(dirname(twin), { recursive: true });
    // A link there could lead out of the temporary tree.
    if (ownPath(this.root, realpathSync(dirname(twin))) === undefined)
      throw new Stop(
        `in the base, the folder of ${relative(this.root, twin)} is a link out of the tree. Move the benchmark.`,
      );
    rmSync(twin, { force: true });
    if (file.code === undefined) copyFileSync(file.path, twin);
  }

  /** What a failed build leaves missing is reported with the benches that need it. */
  private async build(files: string[], print: Print): Promise<void> {
    const tried = new Set<string>();
    for (const file of files) {
      const folder = existsSync(join(this.root, file)) ? undefined : builderOf(this.root, file);
      if (!folder || tried.has(folder)) continue;
      tried.add(folder);
      print(`Running the base's build script, as git ignores ${file}\n`);
      let output = '';
      // Every package manager's scripts are npm's too, and npm asks nothing of borrowed packages.
      const failure = await runCommand('npm run build', join(this.root, folder), (text) => {
        output += text;
      });
      if (failure) print(output);
    }
  }
}
