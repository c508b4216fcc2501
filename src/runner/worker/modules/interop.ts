// What a compiled module gets from CommonJS. The modules in `loader/generated.ts` call these.
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { isObject, orElse } from '../../../common/values/kind.ts';
import type { CommonJsImport } from '../../protocol/loading.ts';
import { urlOf } from '../../protocol/paths.ts';

type Exported = Record<string, unknown>;

export class Interop {
  /** `load` is `require` with no parent, as an import has it. `mainPath` runs as `node file` would run it. */
  constructor(
    private readonly load: (path: string) => unknown,
    private readonly mainPath?: string,
  ) {}

  exportsOf({ path, required = [], unwraps }: CommonJsImport): Exported {
    const loaded = this.load(path);
    const holder = (isObject(loaded) || typeof loaded === 'function' ? loaded : {}) as Exported;
    const missing = required.find((name) => !(name in holder) && name !== 'default' && name !== '*');
    if (missing) throw new SyntaxError(`${path} has no export named "${missing}"`);
    const main = unwraps && holder.__esModule && 'default' in holder ? holder.default : loaded;
    const memberOf = (key: string): unknown => orElse(() => holder[key], undefined);
    // Every `import()` of a module gives the same object.
    let namespace: Exported | undefined;
    const whole = (): Exported => {
      namespace ??= {
        ...Object.fromEntries(Object.keys(holder).map((key) => [key, memberOf(key)])),
        default: main,
      };
      return namespace;
    };
    const special: Record<string, () => unknown> = {
      default: () => main,
      '*': whole,
      // biome-ignore lint/suspicious/noThenProperty: it is how a module chooses what `import()` gives
      then: () => memberOf('then') ?? ((resolve: (value: Exported) => void) => resolve(whole())),
    };
    // Each name is read once, so a getter that warns or loads is run only if it is imported.
    return new Proxy(
      {},
      { get: (_, key: string) => (Object.hasOwn(special, key) ? special[key]?.() : memberOf(key)) },
    );
  }

  scopeOf(path: string): Exported {
    const module = { filename: path, exports: {} };
    const require = Object.assign(createRequire(path), path === this.mainPath && { main: module });
    return { require, module, __filename: path, __dirname: dirname(path) };
  }

  metaOf(path: string): Exported {
    const url = urlOf(path);
    const resolve = (name: string): string =>
      /^[./]/.test(name) ? new URL(name, url).href : urlOf(createRequire(path).resolve(name));
    return { url, filename: path, dirname: dirname(path), main: path === this.mainPath, resolve };
  }

  /** What stands in for a file's `import()` and `import.meta`, where it runs from another URL. */
  importsOf(path: string): object {
    // An `import()` is resolved from the file whose code it is in, and that need not exist.
    const beside = Object(new Module(`${path}.cjs`));
    beside._compile('module.exports = (specifier, options) => import(specifier, options)', beside.id);
    return {
      $mport: beside.exports,
      $importMeta: { url: urlOf(path), filename: path, dirname: dirname(path) },
    };
  }
}
