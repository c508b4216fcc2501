// What the runner has resolved and compiled for this thread.

import type { Answer, Need, Prepared } from '../../protocol/loading.ts';
import { type Failure, PLACED } from '../../protocol/messages.ts';
import { isUsers, NEEDS_COMPILING, pathOf, writtenAt } from '../../protocol/paths.ts';
import { ask } from '../channel.ts';

/** A query such as `?v=2` makes another instance of the same code. One such as `?raw` asks for other code. */
const INSTANCE = /(\?[^&=]*=|#)[^\\/]*$/;

/** Counts the modules that the engine has not loaded by itself. The hooks' thread adds to it too. */
export const aidedLoads = new Int32Array(new SharedArrayBuffer(4));

export const errorOf = ({ name, message, stack }: Failure): Error =>
  Object.assign(
    new (name === 'SyntaxError' ? SyntaxError : Error)(message),
    stack && { stack: PLACED + stack },
  );

export class ModuleSupply {
  readonly modules = new Map<string, Prepared>();
  private readonly stamps = new Map<string, number>();
  private readonly targets = new Map<string, string>();

  constructor(
    private readonly by: Need['by'],
    readonly compilesPlain: boolean,
    private readonly channel?: number,
  ) {}

  has = (id: string): boolean => this.modules.has(id);

  /** Whether the runner, and not the engine, says what the file and its specifiers mean. */
  compiles(id: string): boolean {
    return this.has(id) || NEEDS_COMPILING.test(pathOf(id)) || (this.compilesPlain && isUsers(id));
  }

  locate(whole: string, importer: string): Answer {
    const specifier = whole.startsWith('#') ? whole : whole.replace(INSTANCE, '');
    const key = `${importer}\0${specifier}`;
    const known = this.targets.get(key);
    const { id, error } = known
      ? { id: known, error: undefined }
      : ask({ by: this.by, specifier, importer }, this.channel);
    if (id) this.targets.set(key, id);
    return { id: id && id + whole.slice(specifier.length), error };
  }

  /** The compiled module, or undefined for a file that needs no compiling. */
  module(whole: string): Prepared | undefined {
    const id = this.has(whole) ? whole : whole.replace(INSTANCE, '');
    // A benchmark may write a module anew, and import it again.
    const stamp = id === whole ? undefined : writtenAt(pathOf(id));
    if (!this.has(id) || (stamp !== undefined && stamp !== this.stamps.get(id))) {
      const { modules = [], error } = ask({ by: this.by, specifier: id }, this.channel);
      if (error) throw errorOf(error);
      for (const module of modules) this.modules.set(module.id, module);
      if (stamp !== undefined) this.stamps.set(id, stamp);
    }
    if (this.modules.has(id)) Atomics.add(aidedLoads, 0, 1);
    return this.modules.get(id);
  }
}
