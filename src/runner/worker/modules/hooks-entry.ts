// What the hooks' own thread runs.
import { HOOKS_CHANNEL } from '../channel.ts';
import { hooksFor, type ImportHooks } from './hooks.ts';
import { type aidedLoads, ModuleSupply } from './supply.ts';

let hooks: ImportHooks;

export function initialize({
  compilesPlain,
  mainPath,
  meter,
}: {
  compilesPlain: boolean;
  mainPath?: string;
  meter: typeof aidedLoads;
}): void {
  hooks = hooksFor(new ModuleSupply('import', compilesPlain, HOOKS_CHANNEL), mainPath, meter);
}

export const resolve: ImportHooks['resolve'] = (...args) => hooks.resolve(...args);
export const load: ImportHooks['load'] = (...args) => hooks.load(...args);
