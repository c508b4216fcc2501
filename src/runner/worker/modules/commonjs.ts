// Lets `require` load what the runner compiles, and the adapters. Node 20 has no public hook for that.
import Module, { createRequire } from 'node:module';
import { orElse } from '../../../common/values/kind.ts';
import { adaptedBy, replacementFor } from '../../protocol/generated.ts';
import { memoized, ownFile, readText } from '../../protocol/paths.ts';
import type { ModuleSupply } from './supply.ts';

interface Loaded {
  filename?: string;
  _compile(code: string, path: string, format?: string): unknown;
}

/** They are not documented, but every TypeScript loader relies on them. */
const internals = Module as unknown as {
  prototype: Loaded;
  _load(path: string, parent: undefined, isMain?: boolean): unknown;
  _resolveFilename(request: string, parent?: Loaded, ...rest: unknown[]): string;
};
const require = createRequire(import.meta.url);

/** In Bun `_load` does nothing. */
export const requireAlone = (path: string): unknown =>
  process.versions.bun ? require(path) : internals._load(path, undefined);

const adapters = new Map<string, { adapt(real: unknown): object }>();

/** Gives the path of the adapter, whose exports become the adapted package's. */
function adapted(library: string, realPath: string): string {
  const [path, real] = [ownFile(`adapters/${library}.cjs`), require(realPath)];
  const own = memoized(adapters, path, () => require(path)).adapt(real);
  Object(require.cache[path]).exports = typeof real === 'function' ? real : { ...real, ...own };
  return path;
}

export function extendRequire(supply: ModuleSupply, mainPath?: string): void {
  const native = internals._resolveFilename;
  internals._resolveFilename = (request, parent, ...rest) => {
    const importer = parent?.filename ?? '';
    const find = (): string => native.call(Module, request, parent, ...rest);
    const library = importer !== ownFile('process.js') && adaptedBy(request, importer);
    if (library) return adapted(library, orElse(find, '') || require.resolve(library));
    try {
      return replacementFor(request, importer, '.cjs') ?? find();
    } catch (error) {
      const id = importer && supply.compiles(importer) && supply.locate(request, importer).id;
      if (!id) throw error;
      return id;
    }
  };
  const load = internals._load;
  // Deno goes by this, and not by `process.mainModule`.
  if (process.versions.deno) internals._load = (path, parent) => load(path, parent, path === mainPath);
  const compile = internals.prototype._compile;
  internals.prototype._compile = function (code, path, format) {
    if (path === mainPath) process.mainModule = this as never;
    // What a hook of the project's own has compiled, such as Babel's, stays as it is. Deno compiles TypeScript before it gets here.
    const isRaw = (): boolean => orElse(() => readText(path), code) === code.replace(/^\ufeff/, '');
    const own = supply.compiles(path) && (process.versions.deno || isRaw()) && supply.module(path);
    return own ? compile.call(this, own.code, path, own.format) : compile.call(this, code, path, format);
  };
}
