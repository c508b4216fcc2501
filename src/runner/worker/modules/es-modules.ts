// Runs the runner's modules as real ES modules. Node's own loader would read and resolve each in every process.
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { isInstalled, NEEDS_COMPILING } from '../../loader/kinds.ts';
import type { Link, Prepared } from '../../loader/prepared.ts';
import { exportsOf } from './exports.ts';
import type { ModuleSupply } from './supply.ts';

/** As under vitest and tsx, a module of the user's has these unless it declares them. */
const COMMONJS_NAMES = /\b(require|module|__dirname|__filename)\b/g;
const COMMONJS_SCOPE = 'timer-js:commonjs';

/** What the two module systems need of each other. */
export interface CommonJs {
  readonly env?: object;
  load(path: string): unknown;
  scopeOf(path: string): Record<string, unknown>;
  isMain(path: string): boolean;
}

/** Plain JavaScript that asks whether one exists gets Node's answer. */
function namesToLend({ path, code }: Prepared): Set<string> {
  const mentioned = new Set(isInstalled(path) ? [] : code.match(COMMONJS_NAMES));
  return new Set(
    [...mentioned].filter((name) => NEEDS_COMPILING.test(path) || !code.includes(`typeof ${name}`)),
  );
}

/** Node 20 crashes if one is collected before it has run. */
const synthetics: vm.Module[] = [];

function synthetic(names: string[], values: () => Record<string, unknown>): vm.Module {
  const module: vm.SyntheticModule = new vm.SyntheticModule([...new Set(names)], () => {
    const all = values();
    for (const name of names) module.setExport(name, all[name]);
  });
  synthetics.push(module);
  return module;
}

const ready = (values: Record<string, unknown>): vm.Module => synthetic(Object.keys(values), () => values);

export class EsModules {
  private readonly built = new Map<string, vm.Module>();
  private readonly origins = new Map<vm.Module, Prepared>();
  private readonly imports = new Map<string, Promise<vm.Module>>();
  /** Two graphs that share a module can't be linked at once. */
  private linking: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly supply: ModuleSupply,
    private readonly commonJs: CommonJs,
  ) {}

  get paths(): string[] {
    return [...this.origins.values()].map(({ path }) => path);
  }

  /** Resolves once every `import()` so far has. */
  settled(): Promise<unknown> {
    return Promise.allSettled(this.imports.values());
  }

  import(specifier: string, importer: string): Promise<vm.Module> {
    const key = `${importer}\0${specifier}`;
    const known = this.imports.get(key) ?? this.run(specifier, importer);
    this.imports.set(key, known);
    return known;
  }

  /** The exports of a module that has run. */
  namespaceOf(path: string): object | undefined {
    const module = this.built.get(path);
    return module?.status === 'evaluated' ? module.namespace : undefined;
  }

  metaOf(path: string, id = path): object {
    const { supply, commonJs } = this;
    const url = pathToFileURL(path).href + id.slice(path.length);
    return {
      url,
      ...(commonJs.env && { env: commonJs.env }),
      filename: path,
      dirname: dirname(path),
      get main() {
        return commonJs.isMain(path);
      },
      resolve(specifier: string): string {
        if (/^[./]/.test(specifier)) return new URL(specifier, url).href;
        const found = supply.ask('resolve-import', specifier, path).id;
        return /[\\/]/.test(found) && !found.startsWith('node:') ? pathToFileURL(found).href : found;
      },
    };
  }

  private async run(specifier: string, importer: string): Promise<vm.Module> {
    const module = await this.moduleFor(this.supply.ask('import', specifier, importer));
    const linked = this.linking.then(() =>
      module.status === 'unlinked' ? module.link(this.linker) : undefined,
    );
    this.linking = linked.catch(() => {});
    await linked;
    await module.evaluate();
    return module;
  }

  private readonly linker = (specifier: string, importer: vm.Module): Promise<vm.Module> | vm.Module => {
    const { path, links } = this.origins.get(importer) as Prepared;
    return specifier === COMMONJS_SCOPE
      ? ready(this.commonJs.scopeOf(path))
      : this.moduleFor(links[specifier] as Link);
  };

  private moduleFor(link: Link): Promise<vm.Module> | vm.Module {
    const prepared = this.supply.module(link.id);
    const { id, path, kind } = prepared;
    // It has been required, and must not run a second time.
    if (this.supply.compiled.has(id) && !this.built.has(id))
      return ready(exportsOf(this.commonJs.load(path), { id, unwraps: true }));
    if (kind === 'module') return this.built.get(id) ?? this.build(prepared);
    if (kind === 'native') return this.native(link);
    const values = (): Record<string, unknown> => exportsOf(this.commonJs.load(path), link);
    return link.namesSuffice ? synthetic(link.names ?? [], values) : ready(values());
  }

  private async native({ id, names = [], required = [] }: Link): Promise<vm.Module> {
    const loaded = await import(/^(\/|[A-Z]:\\)/.test(id) ? pathToFileURL(id).href : id);
    // The others are types that are passed on.
    const lacking = names.filter((name) => name !== '*' && !required.includes(name));
    return synthetic([...Object.keys(loaded), ...lacking], () => loaded);
  }

  private build(prepared: Prepared): vm.Module {
    const { id, path, code } = prepared;
    const lent = namesToLend(prepared);
    for (;;) {
      try {
        // Imports are hoisted, so at the end it moves no line.
        const text = lent.size > 0 ? `${code}\n;import {${[...lent]}} from '${COMMONJS_SCOPE}'` : code;
        const module = new vm.SourceTextModule(text, {
          identifier: pathToFileURL(path).href,
          initializeImportMeta: (meta) =>
            Object.defineProperties(meta, Object.getOwnPropertyDescriptors(this.metaOf(path, id))),
          importModuleDynamically: (specifier: string) => this.import(specifier, path) as never,
        });
        this.built.set(id, module);
        this.origins.set(module, prepared);
        return module;
      } catch (error) {
        const declared = (error as Error).message.match(COMMONJS_NAMES)?.find((name) => lent.has(name));
        if (!declared) throw error;
        lent.delete(declared);
      }
    }
  }
}
