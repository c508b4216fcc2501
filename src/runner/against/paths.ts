import native, { type PlatformPath } from 'node:path';

export const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;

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
