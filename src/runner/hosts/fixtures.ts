// The files that other tools' scripts make in the project. They last for the run, so a slow one is made only once.

import { existsSync, lstatSync, rmdirSync, unlinkSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { atExit, temporaryName } from '../cleanup.ts';
import { foldersAbove } from '../loader/scripts.ts';
import { listedIn } from '../protocol/paths.ts';

/** Where workers list each path before they create it. */
export const FIXTURE_LIST: string = join(temporaryName().path, 'fixtures');

const PROJECT =
  foldersAbove(resolve('a.js')).find((folder) => existsSync(join(folder, '.git'))) ?? process.cwd();

/** One by one, so that a folder stays if anything else has been put in it. */
export const removeFixtures: () => void = atExit(() => {
  const paths = listedIn(FIXTURE_LIST).filter((path) => path.startsWith(PROJECT + sep));
  for (const path of paths.sort().reverse())
    orElse(() => (lstatSync(path).isDirectory() ? rmdirSync : unlinkSync)(path), undefined);
});
