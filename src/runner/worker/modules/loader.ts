// A process's loader. It lets `require` load TypeScript, and joins CommonJS to our ES modules.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { orElse } from '../../../common/values/kind.ts';
import { isInstalled, isUsers, NEEDS_COMPILING, standInFor } from '../../loader/kinds.ts';
import { type CommonJs, EsModules } from './es-modules.ts';
import { ModuleSupply } from './supply.ts';

const BUN = !!process.versions.bun;
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

interface Loaded {
  filename?: string;
  exports: unknown;
  require(id: string): unknown;
  _compile(code: string, path: string, format?: string): unknown;
}

/** Node 20 has no public hook for `require`. These are what every TypeScript loader uses. */
const internals = Module as unknown as {
  prototype: Loaded;
  _cache: Record<string, Loaded>;
  _extensions: Record<string, (module: Loaded, path: string) => void>;
  _load(path: string, parent: undefined): unknown;
  _resolveFilename(request: string, parent?: Loaded, ...rest: unknown[]): string;
};

export class Loader implements CommonJs {
  private readonly supply = new ModuleSupply();
  readonly modules = new EsModules(this.supply, this);
  /** What `module` is in each ES module. */
  private readonly standIns = new Map<string, Loaded>();
  private file = '';
  /** Whether the file is run as `node file` would run it. */
  private asScript = false;

  /** `env` is for `import.meta`. */
  constructor(readonly env?: object) {
    this.extendResolving();
    this.extendCompiling();
  }

  get paths(): string[] {
    return [...this.modules.paths, ...Object.keys(internals._cache)];
  }

  /** `first` are imported ahead of the file. */
  async run(file: string, first: string[]): Promise<object> {
    this.file = file;
    for (const specifier of first) await this.modules.import(specifier, file);
    const { namespace } = await this.modules.import(file, file);
    // A CommonJS file can't await the import of its tool.
    await this.modules.settled();
    return namespace;
  }

  becomeScript(): void {
    this.asScript = true;
    process.argv[1] = this.file;
  }

  load(path: string): unknown {
    // With no parent, as an import has it. In Bun `_load` does nothing.
    return BUN ? createRequire(path)(path) : internals._load(path, undefined);
  }

  isMain(path: string): boolean {
    return this.asScript && path === this.file;
  }

  scopeOf(path: string): Record<string, unknown> {
    return {
      require: this.requireFor(path),
      module: this.moduleOf(path),
      __filename: path,
      __dirname: dirname(path),
    };
  }

  private requireFor(path: string): unknown {
    return Object.defineProperty(createRequire(path), 'main', {
      get: () => (this.asScript ? this.moduleOf(this.file) : { ...this.moduleOf(this.file) }),
    });
  }

  private moduleOf(path: string): Loaded {
    const made = { filename: path, exports: {} } as unknown as Loaded;
    if (!this.standIns.has(path)) this.standIns.set(path, made);
    return internals._cache[path] ?? (this.standIns.get(path) as Loaded);
  }

  private extendResolving(): void {
    const native = internals._resolveFilename;
    internals._resolveFilename = (request, parent, ...rest) => {
      const from = parent?.filename ?? '';
      const known = standInFor(request, from, '.cjs') ?? this.supply.compiled.get(from)?.links[request]?.id;
      try {
        return known ?? native.call(Module, request, parent, ...rest);
      } catch (error) {
        const mayBeTyped = from && (!isInstalled(from) || NEEDS_COMPILING.test(from));
        const found = mayBeTyped && orElse(() => this.supply.ask('resolve-require', request, from).id, '');
        if (!found) throw error;
        return found;
      }
    };
  }

  private extendCompiling(): void {
    const { supply, modules } = this;
    /** Returns what runs the module. */
    const compile = (module: Loaded, code: string, path: string): (() => unknown) => {
      // These take longer to set up than most modules do to run, so only code that mentions them gets them.
      const importModuleDynamically = code.includes('import')
        ? (name: string) => modules.import(name, path)
        : undefined;
      const onlyCalls = !BUN && !/\brequire\b(?!\()/.test(code);
      const require = onlyCalls ? (id: string) => module.require(id) : this.requireFor(path);
      if (code.includes('module.meta')) Object.assign(module, { meta: modules.metaOf(path) });
      const body = compileFunction(code, PARAMETERS, { filename: path, importModuleDynamically } as object);
      return () => body.call(module.exports, module.exports, require, module, path, dirname(path));
    };
    const compiled = (module: Loaded, path: string): (() => unknown) => {
      if (!supply.compiled.has(path)) supply.ask('compile', path, path);
      return compile(module, supply.compiled.get(path)?.code ?? '', path);
    };
    for (const extension of ['.ts', '.cts', '.mts', '.tsx', '.jsx'])
      internals._extensions[extension] = (module, path) => void compiled(module, path)();
    // Bun calls no `_compile` but the one that an extension does.
    const usual = internals._extensions['.js'];
    for (const extension of BUN ? ['.js', '.cjs'] : []) {
      internals._extensions[extension] = (module, path) =>
        isUsers(path)
          ? void internals.prototype._compile.call(module, readFileSync(path, 'utf8'), path)
          : usual?.(module, path);
    }
    const native = internals.prototype._compile;
    internals.prototype._compile = function (code, path, format) {
      const namespace = modules.namespaceOf(path);
      // A module that is both imported and required runs once.
      if (namespace)
        this.exports =
          'default' in namespace ? Object.create(namespace, { __esModule: { value: true } }) : namespace;
      else if (!isUsers(path) || format === 'module') return native.call(this, code, path, format);
      else return (orElse(() => compile(this, code, path), undefined) ?? compiled(this, path))();
    };
  }
}
