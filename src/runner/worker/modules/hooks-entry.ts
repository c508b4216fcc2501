// What the hooks' own thread runs.
import { HOOKS_CHANNEL } from '../channel.ts';
import { type Hooks, hooksFor } from './hooks.ts';
import { Supply } from './supply.ts';

let hooks: Hooks;

export function initialize({ compilesPlain, mainPath }: { compilesPlain: boolean; mainPath?: string }): void {
  hooks = hooksFor(new Supply('import', compilesPlain, HOOKS_CHANNEL), mainPath);
}

export const resolve: Hooks['resolve'] = (...args) => hooks.resolve(...args);
export const load: Hooks['load'] = (...args) => hooks.load(...args);
