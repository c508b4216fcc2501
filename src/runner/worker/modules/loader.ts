// A process's loader. The engine links and runs every module, and asks the runner only for what it can't load.
import Module from 'node:module';
import { orElse } from '../../../common/values/kind.ts';
import { asPath } from '../../errors.ts';
import { INTEROP } from '../../loader/generated.ts';
import { idOf, ownFile, urlOf } from '../../loader/kinds.ts';
import type { Setup } from '../../loader/prepared.ts';
import type { BenchFile } from '../../protocol.ts';
import { scriptsParsed } from '../inspector.ts';
import { extendBun } from './bun.ts';
import { extendRequire, requireAlone } from './commonjs.ts';
import { hooksFor, loadedUrls } from './hooks.ts';
import { Interop } from './interop.ts';
import { ModuleSupply } from './supply.ts';

/** Before these releases, hooks in the same thread broke `require` in a CommonJS file that was imported. */
function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > 25 || (major === 24 && minor >= 15) || (major === 22 && minor >= 23);
}

function extendImport({ compilesPlain, first }: Setup, { path, code }: BenchFile, mainPath?: string): void {
  const supply = new ModuleSupply('import', compilesPlain);
  const compiled =
    compilesPlain || code ? [...first.filter((url) => url.startsWith('file:')).map(idOf), path] : [];
  if (process.versions.bun) extendBun(supply, path, compiled);
  else if (hasSoundHooks()) Object(Module).registerHooks(hooksFor(supply, mainPath));
  else if (Module.register)
    Module.register(urlOf(ownFile('hooks.js')), { data: { compilesPlain, mainPath } });
  else throw new Error('This file needs a loader, which Node has from version 20.6 on. Update Node');
}

/** Returns what loads a file. */
export function loaderFor(setup: Setup): (file: BenchFile) => Promise<object> {
  let isReady = false;
  return async (file) => {
    if (!isReady) {
      isReady = true;
      const mainPath = setup.main ? file.path : undefined;
      if (mainPath) process.argv[1] = Object(Reflect.get(globalThis, 'Bun')).main = mainPath;
      Reflect.set(globalThis, Symbol.for(INTEROP), new Interop(requireAlone, mainPath));
      extendRequire(new ModuleSupply('require', setup.compilesPlain), mainPath);
      // Where hooks cost next to nothing, they keep the engine from stripping types without tsconfig.json.
      if (setup.hooked || hasSoundHooks()) extendImport(setup, file, mainPath);
      for (const url of setup.first) await import(url);
    }
    return import(urlOf(file.path));
  };
}

export function loadedPaths(): string[] {
  const modules = [...(hasSoundHooks() ? loadedUrls : orElse(scriptsParsed, []))].filter((url) =>
    url.startsWith('file:'),
  );
  return [...modules.map(asPath), ...Object.keys(Object(Module)._cache)];
}
