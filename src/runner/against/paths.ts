import { existsSync, readFileSync } from 'node:fs';
import native, { type PlatformPath } from 'node:path';
import { orElse } from '../../common/values/kind.ts';

/** The path from `root` to a file in it. On Windows there is none to a file on another drive. */
export function within(root: string, path: string, paths: PlatformPath = native): string | undefined {
  const inside = paths.relative(root, path);
  return paths.isAbsolute(inside) || inside.split(paths.sep)[0] === '..' ? undefined : inside;
}

/** The same for a file of the tree's own, and not one installed in it. */
export function ownPath(root: string, path: string): string | undefined {
  const inside = within(root, path);
  return inside?.split(native.sep).includes('node_modules') ? undefined : inside;
}

/** A folder, such as a submodule's, is never the same as anything. */
function contentOf(path: string): string | symbol | undefined {
  if (!existsSync(path)) return undefined;
  return orElse<string | symbol>(() => readFileSync(path, 'latin1').replaceAll('\r\n', '\n'), Symbol());
}

/** Whether the two trees have another file, or only one has any, at a path from their roots. */
export const differs = (own: string, a: string, b: string): boolean =>
  contentOf(native.join(a, own)) !== contentOf(native.join(b, own));

/** A folder and those above it, up to the root that its path is from. */
export const foldersUp = (folder: string): string[] =>
  folder === '.' ? [folder] : [folder, ...foldersUp(native.dirname(folder))];
