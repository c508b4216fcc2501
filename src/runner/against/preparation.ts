// Installs and builds the base as a maintainer would. Where that makes files which the benches use, the same is done to a
// copy of the working tree, which shows whether the working tree's own are up to date.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isOurs, Stop } from '../errors.ts';
import { isInstalled, isPnpFile } from '../loader/kinds.ts';
import { Loan } from './borrow.ts';
import { build, buildersOf, isCode, mayBeCommittedBuilds, stampOf } from './builds.ts';
import { type Print, runCommand } from './command.ts';
import { install, installRootOf, installsFor } from './install.ts';
import { hasPackages, packagesIn, prepareFlags } from './packages.ts';
import { differs, ownPath, within } from './paths.ts';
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

/** What preparing one tree came to. */
interface Made {
  /** The used files that a command wrote or removed. */
  written: string[];
  /** The folders that have packages of their own. */
  installed: string[];
  /** By folder, how an install failed. */
  borrowed: Map<string, string>;
  buildFailure?: string;
}

export class Preparation {
  readonly base: Tree;
  readonly warnings: string[];
  private readonly advice: ReturnType<typeof prepareFlags>;
  /** All these are from the root. */
  private readonly used: string[];
  private readonly own: string[];
  private readonly ignored: string[];
  private readonly packages: string[];
  private readonly installs: Map<string, string>;
  private readonly builds: string[];
  /** A folder that is the base may have its own. */
  private readonly baseLender: string;

  constructor(
    private readonly versions: Versions,
    private readonly needs: Needs,
    private readonly command: string | undefined,
    private readonly print: Print,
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
    this.own = this.used.filter((own) => ownPath(root, join(root, own)) && existsSync(join(root, own)));
    this.ignored = this.own.filter((own) => versions.ignores(own));
    this.packages = [...new Set([root, this.base.root].flatMap(packagesIn))];
    const changed = versions.changedFiles(this.base);
    this.installs =
      this.baseLender === root
        ? installsFor(this.base, this.packages, changed, [...this.used, ...benchFiles])
        : new Map();
    const suspects = new Set([...this.ignored, ...mayBeCommittedBuilds(this.own, changed, benchFiles)]);
    this.builds = command ? [] : [...suspects].filter((own) => buildersOf(root, own).length > 0);
  }

  /** Returns the copy of the working tree, if that must be timed in its place. */
  async run(): Promise<Tree | undefined> {
    const { base, versions, builds, command, needs } = this;
    // A folder is taken as it is, and may be a release with no sources.
    const kept = versions.folder ? builds.filter(base.has) : [];
    const made = await this.make(
      base,
      this.baseLender,
      'the base',
      builds.filter((own) => !kept.includes(own)),
    );
    this.recordGaps(made);
    // The other files that a build might have made have turned out to be sources.
    const products = [...made.written, ...(made.buildFailure ? [] : this.ignored.filter(isCode))];
    const unsettled = builds.filter((own) => products.includes(own) || kept.includes(own));
    const mayBeStale =
      unsettled.length + made.installed.length > 0 || (command && (products.length > 0 || needs.fails));
    return mayBeStale ? this.freshCopy(unsettled, products) : undefined;
  }

  private async freshCopy(builds: string[], products: string[]): Promise<Tree | undefined> {
    const { versions, ignored, needs } = this;
    const copy = versions.copyWorkingTree();
    const { written, installed, buildFailure } = await this.make(
      copy,
      versions.root,
      'a copy of the working tree',
      builds,
    );
    if (buildFailure && products.length + written.length > 0)
      throw new Stop(`the working tree can't be built: ${buildFailure}; its output is above.`, 1);
    for (const own of ignored) if (!copy.has(own)) copy.adopt({ path: join(versions.root, own) });
    const isFresh = (own: string): boolean =>
      !this.own.includes(own) && installed.includes(installRootOf(copy, dirname(own)));
    const stale = [...written, ...this.used.filter(isFresh)].find((own) =>
      differs(own, versions.root, copy.root),
    );
    if (stale)
      this.warnings.push(
        `${stale} is not what a fresh install and build make, so a fresh copy of the working tree was timed.`,
      );
    return stale || needs.fails ? copy : undefined;
  }

  private async make(tree: Tree, lender: string, label: string, builds: string[]): Promise<Made> {
    const { command, installs, print } = this;
    const stamps = this.own.map((own) => stampOf(join(tree.root, own)));
    const loan = new Loan(lender, tree, !!command || builds.length + installs.size > 0);
    const packagesUnder = (home: string): string[] =>
      this.packages.filter((folder) => installRootOf(tree, folder) === home);
    for (const folder of this.packages) if (!installs.has(installRootOf(tree, folder))) loan.give(folder);
    // The working tree's benchmark files may need a package that the base has not heard of.
    loan.giveFallback(installs.has('.') ? lender : dirname(lender));
    const borrowed = new Map<string, string>();
    for (const [home, cause] of installs) {
      print(`Installing packages in ${label}, as ${cause} has changed\n`);
      const failure = await install(tree, home, print);
      if (!failure) continue;
      borrowed.set(home, failure);
      for (const folder of packagesUnder(home))
        rmSync(join(tree.root, folder, 'node_modules'), { recursive: true, force: true });
    }
    mkdirSync(tree.cwd, { recursive: true });
    const failure = command && (await runCommand(command, tree.cwd, print));
    if (failure)
      throw new Stop(
        `--prepare "${command}" failed with ${failure} in ${label}; its output is above. It runs in a fresh checkout, so it must install and build all that it needs.`,
        1,
      );
    for (const home of borrowed.keys())
      if (hasPackages(join(tree.root, home))) borrowed.delete(home);
      else for (const folder of packagesUnder(home)) loan.give(folder);
    const buildFailure = await build(tree, builds, label, print);
    const written = this.own.filter((own, i) => stampOf(join(tree.root, own)) !== stamps[i]);
    return {
      written,
      installed: [...installs.keys()].filter((home) => !borrowed.has(home)),
      borrowed,
      buildFailure,
    };
  }

  private recordGaps({ borrowed, buildFailure }: Made): void {
    const {
      base,
      advice,
      warnings,
      versions: { root },
    } = this;
    for (const [home, failure] of borrowed) {
      const note = `${this.installs.get(home)} differs, and the base could not get its own packages: ${failure}. Give it them with ${advice.install}.`;
      warnings.push(note);
      base.gaps.push({
        covers: (path) =>
          isInstalled(path) &&
          !isOurs(path) &&
          installRootOf(base, dirname(within(root, path) ?? '.').split('node_modules')[0] || '.') === home,
        note,
      });
    }
    const missing = this.ignored.filter((own) => !base.has(own));
    // The base's build need not make files of the same names, but it has the same folders.
    const isUnbuilt = (own: string): boolean =>
      !!buildFailure || !(this.command || this.builds.includes(own)) || !base.has(dirname(own));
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
    if (buildFailure && missing.length === 0)
      warnings.push(
        `In the base, ${buildFailure}. So a stale build could pass, if the benches use one. Name a command that works with --prepare.`,
      );
  }
}
