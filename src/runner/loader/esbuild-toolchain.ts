import { failure } from '../errors.ts';
import { NEEDS_COMPILING, readText } from '../protocol/paths.ts';
import { compileAll } from './compile.ts';
import { resolveAll } from './resolve.ts';
import type { Compiled, Dialect, Request, Toolchain, Wanted } from './toolchain.ts';
import { stripTypes } from './tsc.ts';
import { byTsconfig, isModuleByName, type Tsconfig, tsconfigOf } from './tsconfig.ts';

const NO_METADATA =
  'tsconfig.json sets emitDecoratorMetadata, which only TypeScript itself can compile. Install "typescript" in the project';

export class EsbuildToolchain implements Toolchain {
  constructor(
    private readonly root: string,
    private readonly conditions: string[],
  ) {}

  resolve(requests: Request[], by = 'import'): Promise<(string | undefined)[]> {
    return resolveAll(requests, this.root, this.conditions, by === 'require');
  }

  async compile(files: Wanted[]): Promise<(Compiled | undefined)[]> {
    const scripts = files.filter((file) => NEEDS_COMPILING.test(file.path) && !isRaw(file));
    const compiled = await byTsconfig(scripts, configOf, (own, config) => this.compileScripts(own, config));
    return files.map((file) =>
      isRaw(file)
        ? { code: `export default ${JSON.stringify(readText(file.path))}` }
        : compiled[scripts.indexOf(file)],
    );
  }

  compileWhole(files: Wanted[]): Promise<(Compiled | undefined)[]> {
    return byTsconfig(files, configOf, async (own, config) =>
      config && !config.options.isolatedModules ? this.withTsc(own, config) : [],
    );
  }

  dialectOf({ path, code }: Wanted): Dialect {
    const isCts = /\.cts$/i.test(path);
    if (code !== undefined) return { borrows: true, unwraps: true };
    if (isModuleByName(path)) return {};
    const { module = '', esModuleInterop } = tsconfigOf(path)?.options ?? {};
    if (isCts || /^(commonjs|node)/i.test(module))
      return { commonJs: esModuleInterop === false ? 'legacy' : 'interop' };
    return { borrows: true, unwraps: true };
  }

  private build(files: Wanted[], config?: Tsconfig): Promise<Compiled[]> {
    // Through `extends` esbuild reads the file too, and says where it is broken.
    const tsconfigRaw = config && ({ extends: config.path, compilerOptions: config.options } as never);
    return compileAll(files, this.root, { tsconfigRaw });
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

const isRaw = ({ id, path }: Wanted): boolean => id === `${path}?raw`;
