// Whether a change may reach a benchmark file. Each reason completes the sentence "Timed because it…".
import { listed } from '../../../report/view.ts';
import type { Runtime } from '../../hosts/runtimes.ts';
import { optionsWithoutPnp } from '../../loader/pnp.ts';
import { differs, within } from '../paths.ts';
import type { Tree } from '../tree.ts';
import type { Fingerprint } from './fingerprints.ts';

const LOADING_FLAG = /(?<!\S)(-[rC]\b|--(require|import|conditions|env-file|(experimental-)?loader))/;

/** Bundles show what Node loads with the bench script's flags, and nothing else. */
export function beyondBundles(runtimes: Runtime[], engines: string[]): string | undefined {
  const other = engines.find((engine) => engine !== 'Node');
  const options = [optionsWithoutPnp(), ...process.execArgv, ...runtimes.map(({ text }) => text)];
  const [flag] = LOADING_FLAG.exec(options.join(' ')) ?? [];
  return other ? `runs in ${other}` : flag && `gets ${flag} from outside its bench script`;
}

/** Returns nothing only if the file is sure to run the same code in both trees. */
export function reasonToTime(
  now: Fingerprint,
  before: Fingerprint | undefined,
  base: Tree,
): string | undefined {
  if (!before) return 'is new';
  if (now.code !== before.code) {
    const changed = now.kept
      .flatMap((path) => within(base.headRoot, path) ?? [])
      .filter((own) => differs(own, base.headRoot, base.root))
      // Where a package manager stores a package is of no interest.
      .map((own) => own.replaceAll('\\', '/').replace(/^.*(?=node_modules\/)/, ''));
    return `can run changed code${changed.length > 0 ? ` in ${listed(changed)}` : ''}`;
  }
  if (now.settings !== before.settings) return 'runs under flags or a config that have changed';
  return now.escape && `${now.escape}, so no change can be ruled out`;
}
