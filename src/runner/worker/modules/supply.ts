// The modules that the runner has handed to this process.
import type { Link, Need, Prepared } from '../../loader/prepared.ts';
import { PLACED } from '../../protocol.ts';
import { ask } from '../channel.ts';

export class ModuleSupply {
  private readonly imported = new Map<string, Prepared>();
  readonly compiled = new Map<string, Prepared>();

  ask(how: Need['how'], specifier: string, importer: string): Link {
    const answer = ask({ how, specifier, importer });
    if ('error' in answer) {
      const { name, message, stack } = answer.error;
      const error = new (name === 'SyntaxError' ? SyntaxError : Error)(message);
      // Code that can do without a module looks for this.
      const code = message.startsWith('Could not resolve') && { code: 'ERR_MODULE_NOT_FOUND' };
      throw Object.assign(error, code, stack && { stack: `${PLACED}${stack}` });
    }
    for (const module of answer.modules)
      (how === 'compile' ? this.compiled : this.imported).set(module.id, module);
    return answer.link;
  }

  module(id: string): Prepared {
    return this.imported.get(id) as Prepared;
  }
}
