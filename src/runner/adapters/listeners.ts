import { orElse, sourceOf } from '../../common/values/kind.ts';

export type Listener = (event: object) => unknown;

/** A function whose whole body is one line that starts with `console`. */
const ONLY_PRINTS = /^[^=;]*?(=>\s*{?|\)\s*{)\s*console\.\w+\([^;\n]*\);?\s*}?$/;

export class Listeners {
  private all: [type: string, listener: Listener][] = [];

  constructor(private readonly owner: object) {}

  add(type: string, listener: Listener): void {
    this.all.push([type, listener]);
  }

  remove(type?: string, listener?: Listener): void {
    this.all = this.all.filter(([own, fn]) => (type ?? own) !== own || (listener ?? fn) !== fn);
  }

  /** Whether one may do more than print, such as reset what the benches share. */
  mayAct(...types: string[]): boolean {
    return this.all.some(([type, listener]) => types.includes(type) && !ONLY_PRINTS.test(sourceOf(listener)));
  }

  /** One for a cycle prints figures, and may trip over ours. Others may go on to the next suite, so their errors count. */
  tell(type: string, details: object): void {
    const event = { type, target: this.owner, currentTarget: this.owner, ...details };
    for (const [, listener] of this.all.filter(([own]) => own === type)) {
      const call = (): unknown => listener.call(this.owner, event);
      if (type === 'cycle') orElse(call, undefined);
      else call();
    }
  }
}
