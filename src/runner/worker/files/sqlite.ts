// `node:sqlite` opens its files without `node:fs`.
import { orElse } from '../../../common/values/kind.ts';

/** Returns undefined where Node lacks the module. Its warning is held back, since the user's code may never use the module. */
export function sqliteModule(): object | undefined {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  const sqlite = orElse(() => process.getBuiltinModule('node:sqlite' as string), undefined);
  process.emitWarning = emitWarning;
  return sqlite;
}

export const isInMemory = (location: unknown): boolean => /^$|:memory:|mode=memory/.test(String(location));
