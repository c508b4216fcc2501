// A process's loader. The engine links and runs every module, and asks the runner only for what it can't load.
import Module from 'node:module';
import { orElse } from '../../../common/values/kind.ts';
import { asPath } from '../../errors.ts';
import { INTEROP } from '../../loader/generated.ts';
import { ownFile, urlOf } from '../../loader/kinds.ts';
import type { Setup } from '../../loader/prepared.ts';
import { scriptsParsed } from '../inspector.ts';
import { extendBun } from './bun.ts';
import { extendRequire, requireAlone } from './commonjs.ts';
import { hooksFor } from './hooks.ts';
import { Interop } from './interop.ts';
import { Supply } from './supply.ts';

/** Before these releases, hooks in the same thread broke `require` in a CommonJS file that was imported. */
function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > 25 || (major === 24 && minor >= 15) || (major === 22 && minor >= 23);
}

function extendImport(compilesPlain: boolean, file: string, mainPath?: string): void {
  const supply = new Supply('import', compilesPlain);
  if (process.versions.bun) extendBun(supply, file, !!mainPath);
  else if (hasSoundHooks()) Object(Module).registerHooks(hooksFor(supply, mainPath));
  else if (Module.register)
    Module.register(urlOf(ownFile('hooks.js')), { data: { compilesPlain, mainPath } });
  else throw new Error('This file needs a loader, which Node has from version 20.6 on. Update Node');
}

/** Returns what loads a file. */
export function startLoader(
  { hooked, compilesPlain, main, first }: Setup,
  firstPath = '',
): (path: string) => Promise<object> {
  const interop = new Interop(requireAlone);
  Reflect.set(globalThis, Symbol.for(INTEROP), interop);
  if (main) process.argv[1] = interop.mainPath = firstPath;
  let ready = false;
  return async (path) => {
    if (!ready) {
      ready = true;
      extendRequire(new Supply('require', compilesPlain), interop.mainPath);
      // Where hooks cost next to nothing, they keep the engine from stripping types without tsconfig.json.
      if (hooked || hasSoundHooks()) extendImport(compilesPlain, path, interop.mainPath);
      for (const url of first) await import(url);
    }
    return import(urlOf(path));
  };
}

export function loadedPaths(): string[] {
  const modules = orElse(scriptsParsed, []).filter((url) => url.startsWith('file:'));
  return [...modules.map(asPath), ...Object.keys(Object(Module)._cache)];
}
