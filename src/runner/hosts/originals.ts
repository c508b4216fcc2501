// Files that a script has saved our empty figures over. They are put back whenever no worker is running.
import { readFileSync, writeFileSync } from 'node:fs';
import { orElse } from '../../common/values/kind.ts';
import { atExit } from '../cleanup.ts';
import { shownPath } from '../errors.ts';

const originals = new Map<string, { content: Buffer; tell?: (text: string) => void }>();
let running = 0;

function putBack(): void {
  for (const [path, original] of originals) {
    if (orElse(() => readFileSync(path).equals(original.content), true)) continue;
    writeFileSync(path, original.content);
    original.tell?.(
      `${shownPath(path)} is left as it was, as the script saves results there and is given none.\n`,
    );
    original.tell = undefined;
  }
}

/** The first that is reported is the real one. */
export function keepOriginal(path: string, content: Buffer, tell: (text: string) => void): void {
  if (!originals.has(path))
    originals.set(path, { content, tell: shownPath(path).startsWith('..') ? undefined : tell });
}

/** Returns what to call once the worker is gone. */
export function whileWorking(): () => void {
  running++;
  return atExit(() => --running === 0 && putBack());
}
