// Bun has plugins in place of hooks. It loads TypeScript itself, so only a package's name and a compiled file need one.
import { dirname } from 'node:path';
import { orElse } from '../../../common/values/kind.ts';
import { ADAPTED, adaptedSource, REPLACED, replacementFor } from '../../loader/generated.ts';
import { NEEDS_COMPILING, ownFile } from '../../loader/kinds.ts';
import { readText } from '../../text-file.ts';
import type { Supply } from './supply.ts';

export function extendBun(supply: Supply, file: string, isMain: boolean): void {
  const bun = Reflect.get(globalThis, 'Bun');
  if (isMain) bun.main = file;
  const real = (library: string): string =>
    orElse(() => bun.resolveSync(library, dirname(file)), '') || bun.resolveSync(library, ownFile('.'));
  const setup = (
    build: Record<
      'module' | 'onLoad' | 'onResolve',
      (when: unknown, load: (at: { path: string }) => unknown) => void
    >,
  ): void => {
    const script = (contents: string): object => ({ contents, loader: 'js' });
    for (const name of Object.keys(ADAPTED))
      build.module(name, () => script(adaptedSource(name, real(name), ownFile(`adapters/${name}.js`))));
    for (const name of Object.keys(REPLACED))
      build.module(name, () => script(`export * from ${JSON.stringify(replacementFor(name, file, '.js'))}`));
    build.onLoad({ filter: NEEDS_COMPILING }, ({ path }) =>
      script(supply.module(path)?.code ?? readText(path)),
    );
  };
  bun.plugin({ name: 'timer-js', setup });
}
