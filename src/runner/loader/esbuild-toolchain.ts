// The toolchain for a project that has none of its own at hand: esbuild, as tsconfig.json says.
import { isBuiltin } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { orElse } from '../../common/values/kind.ts';
import { failure } from '../errors.ts';
import { isUsers, NEEDS_COMPILING, pathOf } from '../protocol/paths.ts';
import { readText } from '../text-file.ts';
import { compileAll, free, markFree } from './compile.ts';
import { type Attempt, resolveAll } from './resolve.ts';
import type { Compiled, Dialect, ProjectSettings, Request, Toolchain, Wanted } from './toolchain.ts';
import { stripTypes } from './tsc.ts';
import { byTsconfig, isModuleByName, type Tsconfig, tsconfigOf } from './tsconfig.ts';

const PLAIN_LOADERS = { '': 'jsx', '.js': 'jsx', '.mjs': 'jsx', '.cjs': 'jsx' } as const;
const NO_METADATA =
  'tsconfig.json sets emitDecoratorMetadata, which only TypeScript itself can compile. Install "typescript" in the project';

/** `strict` is what Node and `tsc` do. `lenient` is for a file that fails so, and `bundler` also puts aliases first. */
export type Rules = 'strict' | 'lenient' | 'bundler';

export class EsbuildToolchain implements Toolchain {
  constructor(
    private readonly root: string,
    private readonly rules: Rules,
    private readonly settings: ProjectSettings,
  ) {}

  async resolve(requests: Request[], by = 'import'): Promise<(string | undefined)[]> {
    const lists = requests.map((request) => this.attemptsFor(request));
    const found = await resolveAll(lists, this.root, this.settings.conditions, by === 'require');
    return requests.map(
      ({ specifier }, i) => found[i] && found[i] + specifier.slice(pathOf(specifier).length),
    );
  }

  async compile(files: Wanted[]): Promise<(Compiled | undefined)[]> {
    const assets = await Promise.all(files.map((file) => this.asset(file) ?? this.asWritten(file)));
    const scripts = files.filter((file, i) => !assets[i] && this.isScript(file));
    const compiled = await byTsconfig(scripts, configOf, (own, config) => this.compileScripts(own, config));
    return files.map((file, i) => assets[i] ?? compiled[scripts.indexOf(file)]);
  }

  compileWhole(files: Wanted[]): Promise<(Compiled | undefined)[]> {
    return byTsconfig(files, configOf, async (own, config) =>
      config && !config.options.isolatedModules ? this.withTsc(own, config) : [],
    );
  }

  dialectOf({ path, code }: Wanted): Dialect {
    const typed = NEEDS_COMPILING.test(path);
    const isCts = /\.cts$/i.test(path);
    if (this.rules !== 'strict' || code !== undefined)
      return {
        borrows: true,
        unwraps: (typed || this.rules === 'bundler') && 'unless-read',
        ...(isCts && { commonJs: 'interop' }),
      };
    if (isModuleByName(path)) return {};
    const { module = '', esModuleInterop } = tsconfigOf(path)?.options ?? {};
    if (isCts || /^(commonjs|node)/i.test(module))
      return { commonJs: esModuleInterop === false ? 'legacy' : 'interop' };
    return { borrows: true, unwraps: true };
  }

  private attemptsFor({ specifier: whole, importer: id }: Request): Attempt[] {
    const [specifier, importer] = [pathOf(whole), pathOf(id)];
    const alias = this.settings.aliases.find(({ pattern, flags }) => RegExp(pattern, flags).test(specifier));
    const other =
      alias && isUsers(importer) ? [specifier.replace(RegExp(alias.pattern, alias.flags), alias.to)] : [];
    if (isBuiltin(specifier)) return [];
    const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
    const own = [...new Set([name, orElse(() => decodeURIComponent(name), name)])];
    // `paths` win in TypeScript. Plain JavaScript gets what Node would give it, if Node finds anything.
    const ways = NEEDS_COMPILING.test(importer) || /^[./]/.test(name) ? [true] : [false, true];
    return (this.rules === 'bundler' ? [...other, ...own] : [...own, ...other]).flatMap((specifier) =>
      ways.map((paths) => ({ specifier, importer, paths })),
    );
  }

  private isScript({ path }: Wanted): boolean {
    return (
      NEEDS_COMPILING.test(path) ||
      (this.rules !== 'strict' && isUsers(path) && extname(path).toLowerCase() in PLAIN_LOADERS)
    );
  }

  private asset({ id, path }: Wanted): Compiled | undefined {
    if (id === `${path}?raw`) return { code: `export default ${JSON.stringify(readText(path))}` };
    return /(?<!\.module)\.(css|scss|less)$/.test(path) ? { code: 'export {}' } : undefined;
  }

  /** Plain JavaScript needs compiling only if it holds JSX, or a name that the project defines. */
  private async asWritten(file: Wanted): Promise<Compiled | undefined> {
    if (NEEDS_COMPILING.test(file.path) || !this.isScript(file)) return undefined;
    const [code, names] = [readText(file.path), Object.keys(this.settings.define)];
    const marked = await markFree(code, names);
    return marked && !names.some((name) => marked.includes(free(name))) ? { code } : undefined;
  }

  private build(files: Wanted[], config?: Tsconfig): Promise<Compiled[]> {
    // Through `extends` esbuild reads the file too, and says where it is broken.
    const tsconfigRaw = config && ({ extends: config.path, compilerOptions: config.options } as never);
    return compileAll(files, this.root, { define: this.settings.define, loader: PLAIN_LOADERS, tsconfigRaw });
  }

  private async compileScripts(files: Wanted[], config?: Tsconfig): Promise<Compiled[]> {
    const compiled = await this.build(files, config);
    if (!config?.options.emitDecoratorMetadata) return compiled;
    // The name is that of esbuild's own helper.
    const decorated = files.filter((_, i) => Object(compiled[i]).code?.includes('var __decorateClass ='));
    const again = await this.withTsc(decorated, config);
    return files.map((file, i) =>
      decorated.includes(file)
        ? (again.shift() ?? { error: failure(NO_METADATA, `    at ${file.path}:1:1`) })
        : (compiled[i] as Compiled),
    );
  }

  private async withTsc(files: Wanted[], config: Tsconfig): Promise<(Compiled | undefined)[]> {
    const codes =
      files.length > 0
        ? await stripTypes(
            files.map(({ path }) => path),
            config,
          )
        : [];
    return Promise.all(
      files.map(async (file, i) =>
        codes[i] === undefined ? undefined : (await this.build([{ ...file, code: codes[i] }], config))[0],
      ),
    );
  }
}

const configOf = ({ path }: Wanted): Tsconfig | undefined => tsconfigOf(path);
