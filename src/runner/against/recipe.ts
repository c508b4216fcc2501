// The steps that make a checkout ready to run: packages, `--prepare`, and builds.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Stop } from '../errors.ts';
import type { Print } from '../terminal.ts';
import { Loan } from './borrow.ts';
import { build, stampOf } from './builds.ts';
import { runCommand } from './command.ts';
import { install, installRootOf } from './install.ts';
import { hasPackages } from './packages.ts';
import type { Tree } from './tree.ts';

/** It is the same for both trees. Paths are from the root. */
export interface TreeRecipe {
  /** The package folders of either version. */
  packages: string[];
  /** Those to install in, each with the file that has changed. The others borrow. */
  installs: Map<string, string>;
  command?: string;
  /** The files of the tree's own that the benches use. */
  watched: string[];
  print: Print;
}

/** What preparing one tree came to. */
export interface Made {
  /** The watched files that a command wrote or removed. */
  written: string[];
  /** The folders that have packages of their own. */
  installed: string[];
  /** By folder, how an install failed. */
  borrowed: Map<string, string>;
}

/** `builds` are the files to run a build for, and `label` is what to call the tree. */
export async function make(
  tree: Tree,
  recipe: TreeRecipe,
  lender: string,
  builds: string[],
  label: string,
): Promise<Made> {
  const { command, installs, packages, watched, print } = recipe;
  const stamps = watched.map((own) => stampOf(join(tree.root, own)));
  const loan = new Loan(lender, tree, !!command || builds.length + installs.size > 0);
  const packagesUnder = (home: string): string[] =>
    packages.filter((folder) => installRootOf(tree, folder) === home);
  for (const folder of packages) if (!installs.has(installRootOf(tree, folder))) loan.give(folder);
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
  await build(tree, builds, label, print);
  const written = watched.filter((own, i) => stampOf(join(tree.root, own)) !== stamps[i]);
  return {
    written,
    installed: [...installs.keys()].filter((home) => !borrowed.has(home)),
    borrowed,
  };
}
