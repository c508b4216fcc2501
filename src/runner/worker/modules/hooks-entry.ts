// What the hooks' own thread runs.
import { HOOKS_CHANNEL } from '../channel.ts';
import { hooksFor, type ImportHooks } from './hooks.ts';
import { ModuleSupply } from './supply.ts';

let hooks: ImportHooks;

export function initialize({ compilesPlain, mainPath }: { compilesPlain: boolean; mainPath?: string }): void {
  hooks = hooksFor(new ModuleSupply('import', compilesPlain, HOOKS_CHANNEL), mainPath);
}

export const resolve: ImportHooks['resolve'] = (...args) => hooks.resolve(...args);
export const load: ImportHooks['load'] = (...args) => hooks.load(...args);
