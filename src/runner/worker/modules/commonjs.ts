// Lets `require` load what the runner compiles, and the adapters. Node 20 has no public hook for that.
import Module, { createRequire } from 'node:module';
import { orElse } from '../../../common/values/kind.ts';
import { adaptedBy, replacementFor } from '../../loader/generated.ts';
import { ownFile } from '../../loader/kinds.ts';
import type { Supply } from './supply.ts';

interface Loaded {
  filename?: string;
  _compile(code: string, path: string, format?: string): unknown;
}

/** These are what every TypeScript loader uses. */
const internals = Module as unknown as {
  _cache: Record<string, object>;
  _extensions: Record<string, (module: Loaded, path: string) => void>;
  _load(path: string, parent: undefined): unknown;
  _resolveFilename(request: string, parent?: Loaded, ...rest: unknown[]): string;
};
const require = createRequire(import.meta.url);

/** In Bun `_load` does nothing. */
export const requireAlone = (path: string): unknown =>
  process.versions.bun ? require(path) : internals._load(path, undefined);

export function adaptedExports(library: string, realPath: string): object {
  const real = require(realPath);
  const own = require(ownFile(`adapters/${library}.cjs`)).adapt(real);
  return typeof real === 'function' ? real : { ...real, ...own };
}

export function extendRequire(supply: Supply, mainPath?: string): void {
  const native = internals._resolveFilename;
  internals._resolveFilename = (request, parent, ...rest) => {
    const importer = parent?.filename ?? '';
    const find = (): string => native.call(Module, request, parent, ...rest);
    const library = importer !== ownFile('process.js') && adaptedBy(request, importer);
    if (library) {
      const real = orElse(find, '') || require.resolve(library);
      const filename = `${real}.adapted`;
      internals._cache[filename] ??= Object.assign(new Module(filename), {
        filename,
        loaded: true,
        exports: adaptedExports(library, real),
      });
      return filename;
    }
    try {
      return replacementFor(request, importer, '.cjs') ?? find();
    } catch (error) {
      const id = importer && supply.compiles(importer) && supply.locate(request, importer).id;
      if (!id) throw error;
      return id;
    }
  };
  const usual = internals._extensions['.js'];
  for (const extension of ['.js', '.ts', '.cts', '.mts', '.tsx', '.jsx']) {
    const before = internals._extensions[extension];
    const handler = (module: Loaded, path: string): void => {
      if (path === mainPath) process.mainModule = module as never;
      const own = supply.compiles(path) && supply.module(path);
      if (own) module._compile(own.code, path, own.format);
      else (before ?? usual)?.(module, path);
    };
    // Not enumerable, or `require('./a')` would find a.ts where Node finds a/index.js.
    Object.defineProperty(internals._extensions, extension, {
      value: handler,
      enumerable: !!before,
      writable: true,
      configurable: true,
    });
  }
}
