// A clone that shares the user's objects, as `git clone --shared` makes. That command itself would drop a shallow
// clone's history and the user's filters, and could not fetch what a partial clone lacks.
import { createHash } from 'node:crypto';
import {
  closeSync,
  copyFileSync,
  existsSync,
  openSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { Repository } from './git.ts';

/** `core.sparseCheckout` stays, so that a base lacks the same folders as the working tree. */
const OFF = ['core.splitIndex', 'index.sparse', 'core.fsmonitor'];
/** By the specification of Git LFS. */
const [LFS_POINTER, LARGEST_POINTER] = [/^version \S+\n(?:.*\n)*?oid sha256:(\w+)\n/, 1024];

/** What a checkout lacks: a file or a folder, and the cause and the fix. */
export type Lack = [path: string, note: string];

/** Makes `folder` a repository that is at `commit`, with the files left out unless `withFiles`. */
export function cloneInto(
  repository: Repository,
  commit: string,
  folder: string,
  withFiles: boolean,
): Repository {
  const clone = new Repository(folder);
  const [format, objects = '', shallow = ''] = (
    repository.read('rev-parse', '--show-object-format', '--git-path', 'objects', '--git-path', 'shallow') ??
    ''
  ).split('\n');
  const [store, origin] = [join(folder, '.git'), repository.read('config', 'remote.origin.url')];
  clone.run(['init', '--quiet', '--template='], {
    GIT_DEFAULT_HASH: format === 'sha256' ? format : 'sha1',
    GIT_DEFAULT_REF_FORMAT: 'files',
  });
  writeFileSync(join(store, 'objects/info/alternates'), `${resolve(repository.root, objects)}\n`);
  if (existsSync(resolve(repository.root, shallow)))
    copyFileSync(resolve(repository.root, shallow), join(store, 'shallow'));
  const unhooked = ['-c', `core.hooksPath=${join(store, 'none')}`];
  const refs = repository.read(
    'for-each-ref',
    '--format=%(objectname) %(refname)',
    'refs/heads',
    'refs/tags',
    'refs/remotes',
  );
  clone.run([...unhooked, 'update-ref', '--no-deref', 'HEAD', commit]);
  // A file for each of many thousand tags would take a minute.
  if (refs) writeFileSync(join(store, 'packed-refs'), `${refs}\n`);
  if (origin) clone.run(['config', 'remote.origin.url', origin]);
  const settings = [...unhooked, ...OFF.flatMap((name) => ['-c', `${name}=false`]), `--work-tree=${folder}`];
  // Unlike checkout-index, this fetches all that a partial clone lacks at once.
  const command = ['read-tree', '--reset', ...(withFiles ? ['-u'] : []), '--no-recurse-submodules', commit];
  repository.run([...settings, ...command], { GIT_INDEX_FILE: join(store, 'index') });
  return clone;
}

const pointerIn = (path: string): string | undefined =>
  orElse(
    () =>
      statSync(path).size < LARGEST_POINTER ? LFS_POINTER.exec(readFileSync(path, 'utf8'))?.[1] : undefined,
    undefined,
  );

/** With smudging off, a checkout has a pointer where the working tree may have the data. */
function fillPointer(repository: Repository, own: string, folder: string): Lack[] {
  const [path, present] = [join(folder, own), join(repository.root, own)];
  const wanted = pointerIn(path);
  if (!wanted || pointerIn(present)) return [];
  if (orElse(() => createHash('sha256').update(readFileSync(present)).digest('hex'), '') === wanted) {
    copyFileSync(present, path);
    return [];
  }
  const input = readFileSync(path);
  const output = openSync(path, 'w');
  try {
    repository.run(
      ['lfs', 'smudge', '--', own],
      { GIT_LFS_SKIP_SMUDGE: '0' },
      { input, stdio: ['pipe', output, 'pipe'] },
    );
    if (pointerIn(path)) throw new Error('it is left out of fetches');
    return [];
  } catch (error) {
    const fix = 'Run "git lfs fetch origin" with the base\'s commit.';
    return [[present, `Git LFS could not supply the base's ${own} (${(error as Error).message}). ${fix}`]];
  } finally {
    closeSync(output);
  }
}

/** With its submodules and large files. What it lacks is named by its place in the working tree. */
export function checkOut(repository: Repository, commit: string, folder: string, prefix = ''): Lack[] {
  const clone = cloneInto(repository, commit, folder, true);
  const large = clone
    .list('ls-files', '-z', ':(attr:filter=lfs)')
    .flatMap((own) => fillPointer(repository, own, folder));
  const submodules = clone.list('ls-files', '--stage', '-z').flatMap((entry): Lack[] => {
    const [, pinned, own = ''] = /^160000 (\w+) 0\t(.*)$/s.exec(entry) ?? [];
    if (!pinned) return [];
    const submodule = new Repository(join(repository.root, own));
    if (existsSync(join(submodule.root, '.git')) && submodule.commitOf(pinned))
      return checkOut(submodule, pinned, join(folder, own), `${prefix}${own}/`);
    const fix = 'Run "git submodule update --init --recursive", and fetch its whole history.';
    return [[submodule.root, `This clone lacks the base's commit of the submodule ${prefix}${own}. ${fix}`]];
  });
  return [...large, ...submodules];
}
