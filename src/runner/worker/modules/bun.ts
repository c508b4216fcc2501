// Bun has plugins in place of hooks. It loads TypeScript and CommonJS its own way, so it is given only what it can't know.
import { dirname } from 'node:path';
import { orElse } from '../../../common/values/kind.ts';
import { ADAPTED, adaptedSource, quoted, REPLACED, replacementFor } from '../../protocol/generated.ts';
import { ownFile } from '../../protocol/paths.ts';
import type { ModuleSupply } from './supply.ts';

type Build = Record<'module', (name: string, load: () => object) => void>;

/** `compiled` are the files to take from the runner, with all that they import. */
export function extendBun(supply: ModuleSupply, file: string, compiled: string[]): void {
  const bun = Reflect.get(globalThis, 'Bun');
  const real = (library: string): string =>
    orElse(() => bun.resolveSync(library, dirname(file)), '') || bun.resolveSync(library, ownFile('.'));
  const setup = (build: Build): void => {
    const provide = (name: string, code: () => string): void =>
      build.module(name, () => ({ contents: code(), loader: 'js' }));
    for (const name of Object.keys(ADAPTED))
      provide(name, () => adaptedSource(name, real(name), ownFile(`adapters/${name}.js`)));
    for (const name of Object.keys(REPLACED))
      provide(name, () => `export * from ${quoted(replacementFor(name, file, '.js'))}`);
    for (const id of compiled) supply.module(id);
    for (const { id, code } of supply.modules.values()) provide(id, () => code);
  };
  bun.plugin({ name: 'timer-js', setup });
}
