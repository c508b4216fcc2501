// Where a browser's fresh profile can go.
import { accessSync, constants, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { orElse } from '../../common/values/kind.ts';

/** Chromium keeps a socket some 82 bytes further down, and a socket's path may have about 104. */
const MAX_FOLDER_BYTES = 21;
const MAX_SCRIPT_BYTES = 65_536;

/** Ubuntu's commands are links to `snap`, or scripts that call such a link. */
function snapOf(program: string): string | undefined {
  if (basename(realpathSync(program)) === 'snap') return basename(program);
  const script = statSync(program).size < MAX_SCRIPT_BYTES ? readFileSync(program, 'latin1') : '';
  return /^[^#\n]*\/snap\/bin\/([\w-]+)/m.exec(script)?.[1];
}

export function profileHome(program: string): string {
  const snap = orElse(() => snapOf(program), undefined);
  if (snap) {
    // A snap has a /tmp of its own, and can't see ours.
    const shared = join(homedir(), 'snap', snap, 'common');
    mkdirSync(shared, { recursive: true });
    return shared;
  }
  const usual = realpathSync(tmpdir());
  if (process.platform === 'win32' || Buffer.byteLength(usual) <= MAX_FOLDER_BYTES) return usual;
  return orElse(() => {
    accessSync('/tmp', constants.W_OK);
    return '/tmp';
  }, usual);
}
