// Lets `require` load TypeScript.
import Module from 'node:module';
import { dirname, resolve } from 'node:path';
import { esbuild, guessFile, ownEntry, transformOptions } from './source.ts';

interface Loaded {
  filename?: string;
  exports: Record<string, unknown>;
  _compile(code: string, path: string): void;
}

/** Node 20 has no public hook for `require`. These two are what every TypeScript loader uses. */
const internals = Module as unknown as {
  _extensions: Record<string, (module: Loaded, path: string) => void>;
  _resolveFilename(request: string, parent?: Loaded, ...rest: unknown[]): string;
};

function loadTypeScript(module: Loaded, path: string): void {
  const { outputFiles } = esbuild().buildSync({ ...transformOptions(path), format: 'cjs' });
  module._compile(outputFiles[0]?.text ?? '', path);
  const { exports } = module;
  if (!exports?.__esModule) return;
  // Exports have become getters, which every call of an exported function would pay for.
  const descriptors = Object.getOwnPropertyDescriptors(exports);
  for (const key of Object.keys(exports))
    if (typeof exports[key] === 'function') descriptors[key] = { value: exports[key], enumerable: true };
  module.exports = Object.defineProperties({}, descriptors);
}

export function extendRequire(): void {
  for (const extension of ['.ts', '.cts', '.mts', '.tsx', '.jsx'])
    internals._extensions[extension] = loadTypeScript;
  const resolveFilename = internals._resolveFilename;
  internals._resolveFilename = (request, parent, ...rest) => {
    try {
      return ownEntry(request, '.cjs') ?? resolveFilename.call(Module, request, parent, ...rest);
    } catch (error) {
      const guess =
        request.startsWith('.') && parent?.filename && guessFile(resolve(dirname(parent.filename), request));
      if (!guess) throw error;
      return guess;
    }
  };
}
