// A process's loader. The engine links and runs every module, and asks the runner only for what it can't load.

import Module from 'node:module';
import { runInNewContext } from 'node:vm';
import { detectEngine } from '../../../common/host/engine.ts';
import { orElse } from '../../../common/values/kind.ts';
import { INTEROP } from '../../protocol/generated.ts';
import type { Setup } from '../../protocol/loading.ts';
import type { BenchFile } from '../../protocol/messages.ts';
import { PLACED } from '../../protocol/messages.ts';
import { asPath, idOf, ownFile, urlOf } from '../../protocol/paths.ts';
import { scriptsParsed } from '../inspector.ts';
import { extendBun } from './bun.ts';
import { extendRequire, requireAlone } from './commonjs.ts';
import { hooksFor, loadedUrls } from './hooks.ts';
import { Interop } from './interop.ts';
import { aidedLoads, ModuleSupply } from './supply.ts';

/** Before these releases, hooks in the same thread broke `require` in a CommonJS file that was imported. */
function hasSoundHooks(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major > 25 || (major === 24 && minor >= 15) || (major === 22 && minor >= 23);
}

/** Installs the hooks for `import`. Returns their handle on a Node that can remove them again. */
function extendImport(
  { compilesPlain, first }: Setup,
  { path, code }: BenchFile,
  mainPath?: string,
): { deregister?(): void } | undefined {
  const supply = new ModuleSupply('import', compilesPlain);
  const compiled =
    compilesPlain || code ? [...first.filter((url) => url.startsWith('file:')).map(idOf), path] : [];
  if (process.versions.bun) extendBun(supply, path, compiled);
  else if (hasSoundHooks()) return Object(Module).registerHooks(hooksFor(supply, mainPath));
  else if (Module.register)
    Module.register(urlOf(ownFile('hooks.js')), { data: { compilesPlain, mainPath, meter: aidedLoads } });
  else throw new Error('This file needs a loader, which Node has from version 20.6 on. Update Node');
  return undefined;
}

/** Node knows where a module's syntax error is, but adds that to the stack only as it leaves a script. */
function throwWithPlace(error: unknown): never {
  const lacksPlace = error instanceof SyntaxError && !error.stack?.startsWith(PLACED);
  if (lacksPlace && !process.versions.bun) runInNewContext('throw error', { error });
  throw error;
}

/** Returns what loads a file. */
export function loaderFor(setup: Setup): (file: BenchFile) => Promise<object> {
  let isReady = false;
  return async (file) => {
    const standalone = detectEngine().engine === 'Node' && setup.standalone;
    let hooks: ReturnType<typeof extendImport>;
    if (!isReady) {
      isReady = true;
      const mainPath = setup.main ? file.path : undefined;
      if (mainPath) process.argv[1] = Object(Reflect.get(globalThis, 'Bun')).main = mainPath;
      Reflect.set(globalThis, Symbol.for(INTEROP), new Interop(requireAlone, mainPath));
      extendRequire(new ModuleSupply('require', setup.compilesPlain), mainPath);
      // Where hooks cost next to nothing, they keep the engine from stripping types without tsconfig.json.
      if (!standalone && (setup.hooked || hasSoundHooks())) hooks = extendImport(setup, file, mainPath);
      // As in `node --eval`.
      if (file.code !== undefined) Object(globalThis).require ??= Module.createRequire(file.path);
      for (const url of setup.first) await import(url);
    }
    const loaded = await import(standalone || urlOf(file.path)).catch(throwWithPlace);
    if (setup.timesImports && !setup.hooked) hooks?.deregister?.();
    return loaded;
  };
}

export function loadedPaths(): string[] {
  const modules = [...(hasSoundHooks() ? loadedUrls : orElse(scriptsParsed, []))].filter((url) =>
    url.startsWith('file:'),
  );
  return [...modules.map(asPath), ...Object.keys(Object(Module)._cache)];
}
