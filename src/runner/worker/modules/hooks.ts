// Node's hooks for `import`. They run in this thread where Node can do that, and otherwise in one of their own.

import {
  adaptedBy,
  adaptedSource,
  atStart,
  DATA_URL,
  dataUrl,
  replacementFor,
  replacementInPackage,
} from '../../protocol/generated.ts';
import { idOf, ownFile, parsesAsCommonJs, pathOf, readText, urlOf } from '../../protocol/paths.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import { aidedLoads, errorOf, type ModuleSupply } from './supply.ts';

interface Context {
  parentURL?: string;
  conditions?: Iterable<string>;
}
type Next = (specifier: string, context?: Context) => unknown;
type Resolved = { url: string; shortCircuit?: true };
export type ImportHooks = Record<
  'resolve' | 'load',
  (specifier: string, context: Context, next: Next) => unknown
>;

const at = (url: string): Resolved => ({ url, shortCircuit: true });

/** The URLs that have passed through the hooks of this thread. */
export const loadedUrls = new Set<string>();

export function hooksFor(supply: ModuleSupply, mainPath?: string, meter = aidedLoads): ImportHooks {
  function* resolve(specifier: string, context: Context, next: Next): Sequence<unknown> {
    const { parentURL = '' } = context;
    const importer = parentURL.startsWith('file:') ? idOf(parentURL) : ownFile('process.js');
    // The runner has put these in, or it is the file itself, which may exist nowhere else.
    if (specifier.startsWith('file:') && (supply.has(idOf(specifier)) || importer === ownFile('process.js')))
      return at(specifier);
    const replacement =
      replacementFor(specifier, importer, '.js') ?? replacementInPackage(specifier, importer);
    if (replacement) return at(urlOf(replacement));
    const library = adaptedBy(specifier, importer);
    const asks = supply.compiles(importer) && !library && !/^[a-z]{2,}:/.test(specifier);
    const located = asks ? supply.locate(specifier, importer) : {};
    if (located.id) return at(urlOf(located.id));
    try {
      const found = (yield next(specifier, context)) as Resolved;
      return library ? adapted(library, found) : found;
    } catch (error) {
      if (library)
        return adapted(
          library,
          (yield next(library, { ...context, parentURL: import.meta.url })) as Resolved,
        );
      // Code that can do without a module looks at `code`, and `import.meta.resolve` at `url`.
      const { code, url } = Object(error);
      throw located.error ? Object.assign(errorOf(located.error), { code, url }) : error;
    }
  }

  function codeOf(url: string): string | undefined {
    // Deno can't load a data URL that it did not find by static analysis.
    if (url.startsWith(DATA_URL)) return Buffer.from(url.slice(DATA_URL.length), 'base64').toString();
    const id = url.startsWith('file:') ? idOf(url) : '';
    const asks = id && (supply.compiles(id) || (supply.compilesPlain && !/\.[cm]?js$/.test(pathOf(id))));
    const code = asks ? supply.module(id)?.code : undefined;
    const main = id === mainPath ? (code ?? readText(id)) : '';
    // In CommonJS those words are only text.
    return main.includes('import.meta.main') && !parsesAsCommonJs(main)
      ? atStart(main, 'import.meta.main = true;')
      : code;
  }

  // `require` is handled in commonjs.ts, in a way that works on every Node.
  const isRequire = ({ conditions = [] }: Context): boolean => [...conditions].includes('require');
  return {
    resolve: (specifier, context, next) =>
      isRequire(context) ? next(specifier, context) : inOrder(resolve(specifier, context, next)),
    load(url, context, next) {
      loadedUrls.add(url);
      if (!isRequire(context)) Atomics.add(meter, 0, 1);
      const source = isRequire(context) ? undefined : codeOf(url);
      return source === undefined ? next(url, context) : { format: 'module', source, shortCircuit: true };
    },
  };
}

const adapted = (library: string, real: Resolved): Resolved =>
  at(dataUrl(adaptedSource(library, real.url, urlOf(ownFile(`adapters/${library}.js`)))));
