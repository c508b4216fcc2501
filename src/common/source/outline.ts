// A function's text, read once: its parameters, its variables, and what it calls and writes to.
import { WATCHING_FLAG } from '../../types/live.ts';
import { isNative, orElse, sourceOf } from '../values/kind.ts';
import { endsValue, isOneOf, type Token, tokenise } from './tokens.ts';

/**
 * Only this much of a function's text is read. Functions that people type are shorter, and a whole bundle would take
 * long.
 */
const MAX_LENGTH = 10_000;
/** Compilers write an imported name as `(0, module.name)`. */
const COMPILED_IMPORT = /(?<![\w$)\]])\(0, ?([\w$.]+)\)/g;
/** The line that our Vite plugin adds to a function, which is none of the user's code. */
const PROLOGUE = /* @__PURE__ */ RegExp(`if \\(globalThis\\.${WATCHING_FLAG} [^;]*;`);
const ASSIGNMENT = /^(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=$/;

/**
 * A call, an assignment or a `delete`. For the target `a.b.c`, the root is `a` and the key is `c`. A computed key is
 * `[]`, and a bare variable has no key.
 */
export interface Effect {
  action: 'call' | 'write' | 'delete';
  /** Missing where the chain starts with a literal or a call's result. */
  root?: string;
  key?: string;
  /** The indices of the target's first token, and of the bracket or operator after it. */
  start: number;
  at: number;
}

export class Outline {
  readonly native: boolean;
  /** The function's own `name` and `length`. */
  readonly name: string;
  readonly length: number;
  /** Unset if the text was too long to read to its end, so that what it lacks is unknown. */
  readonly whole: boolean;
  /** The first token of each parameter: its name, the bracket of a pattern, or `...`. */
  readonly parameters: string[];
  readonly tokens: Token[];
  readonly bodyAt: number;
  /** The effects in source order, without assignments to the function's own variables. */
  readonly effects: Effect[];
  /** Its variables, and the parameters that it assigns to. */
  readonly locals = new Set<string>();
  private readonly own: Set<string>;

  constructor(fn: object) {
    const own = (key: string): unknown =>
      orElse(() => Object.getOwnPropertyDescriptor(fn, key)?.value, undefined);
    this.name = typeof own('name') === 'string' ? (own('name') as string) : '';
    this.length = typeof own('length') === 'number' ? (own('length') as number) : 0;
    const text = sourceOf(fn);
    const tokens = tokenise(text.slice(0, MAX_LENGTH).replace(COMPILED_IMPORT, '$1').replace(PROLOGUE, ''));
    this.tokens = tokens;
    this.native = isNative(fn);
    this.whole = !this.native && text.length <= MAX_LENGTH;
    const head = tokens.findIndex((token) => token.parent < 0 && isOneOf(token, '(', '=>'));
    const list = isOneOf(tokens[head], '(') ? head : head - 1;
    this.bodyAt = (tokens[list]?.partner ?? 0) + 1;
    this.parameters = (list < head ? [list] : this.itemsIn(list)).map((at) => tokens[at]?.text ?? '');
    const all = tokens.flatMap((_, at) => (at < this.bodyAt ? [] : this.read(at)));
    this.own = new Set([...this.namesIn(list), ...this.locals]);
    this.effects = all.filter(({ action, root, key }) => {
      const assignsOwn = action === 'write' && !key && !!root && this.own.has(root);
      if (assignsOwn) this.locals.add(root);
      return !assignsOwn;
    });
  }

  get isArrow(): boolean {
    return isOneOf(this.tokens[this.bodyAt], '=>');
  }

  isOutside(name: string | undefined): boolean {
    return !!name && !this.own.has(name);
  }

  /** Whether the body has any of these keywords, marks or variables. */
  has(...texts: string[]): boolean {
    return this.placesOf(...texts).length > 0;
  }

  placesOf(...texts: string[]): number[] {
    return this.tokens.flatMap((token, at) => (at >= this.bodyAt && isOneOf(token, ...texts) ? at : []));
  }

  /** Where each item of the list in a bracket starts. */
  itemsIn(open: number): number[] {
    const starts: number[] = [];
    const end = this.tokens[open]?.partner ?? 0;
    for (let at = open + 1; at < end; at = this.after(at))
      if (at === open + 1 || isOneOf(this.tokens[at - 1], ',')) starts.push(at);
    return starts;
  }

  /** The index after a token, or after all that its bracket holds. */
  after(at: number): number {
    return Math.max(at, this.tokens[at]?.partner ?? at) + 1;
  }

  /** Whether a function is written out at `at`. */
  startsFunction(at: number): boolean {
    return isOneOf(this.tokens[at], 'function') || isOneOf(this.tokens[this.after(at)], '=>');
  }

  /** Whether the token stands directly in the body, and in no inner bracket. */
  isTopLevel(at: number): boolean {
    return this.tokens[at]?.parent === this.tokens.at(-1)?.partner;
  }

  /** The tokens from one index up to another, with no spaces. */
  between(from: number, to: number): string {
    return this.tokens
      .slice(from, to)
      .map(({ text }) => text)
      .join('');
  }

  /** The variable at `at`, or those in the bracket there. */
  namesIn(at: number): string[] {
    return this.tokens.slice(at, this.after(at)).flatMap(({ kind, text }) => (kind === 'name' ? text : []));
  }

  private read(at: number): Effect | never[] {
    const { tokens } = this;
    const [before, token] = [tokens[at - 1], tokens[at] as Token];
    if (isOneOf(token, 'let', 'const', 'var')) this.declareList(at);
    else if (isOneOf(token, '=>') && at > this.bodyAt) this.declare(before?.partner);
    else if (token.text[0] === '`' && endsValue(before)) return this.effectBefore('call', at);
    else if (isOneOf(token, '(')) {
      const defines = isOneOf(before, 'function', 'catch') || isOneOf(tokens[at - 2], 'function');
      const afterHeader =
        isOneOf(before, ')') && isOneOf(tokens[(before as Token).partner - 1], 'for', 'while', 'if');
      if (defines) this.declare(at);
      else if ((endsValue(before) || isOneOf(before, '?.')) && !afterHeader)
        return this.effectBefore('call', at);
    } else if (isOneOf(token, 'delete')) return this.effectBefore('delete', this.chainEnd(at + 1));
    else if (isOneOf(token, '++', '--')) {
      const follows = endsValue(before) && !isOneOf(before, ')');
      return this.effectBefore('write', follows ? at : this.chainEnd(at + 1));
    } else if (token.kind === 'mark' && ASSIGNMENT.test(token.text)) {
      const declaresPattern = isOneOf(tokens[(before?.partner ?? 0) - 1], 'let', 'const', 'var');
      if (!declaresPattern) return this.effectBefore('write', at);
    }
    return [];
  }

  private declare(at = 0): void {
    for (const name of this.namesIn(at)) this.locals.add(name);
  }

  private declareList(keyword: number): void {
    const { tokens } = this;
    const goesOn = (token?: Token): boolean =>
      !!token && !isOneOf(token, ';', ')', '}', 'for', 'while', 'return');
    for (let at = keyword; goesOn(tokens[at]); at = this.after(at))
      if (at === keyword || isOneOf(tokens[at], ',')) this.declare(at + 1);
  }

  /** The index after the properties that follow a variable. */
  chainEnd(start: number): number {
    let at = start + 1;
    while (isOneOf(this.tokens[at], '.', '?.', '[') || this.tokens[at]?.kind === 'key') at = this.after(at);
    return at;
  }

  private effectBefore(action: Effect['action'], at: number): Effect {
    const { tokens } = this;
    let key: string | undefined;
    for (let start = at - 1; ; start--) {
      const token = tokens[start];
      if (isOneOf(token, ']') && endsValue(tokens[(token as Token).partner - 1])) {
        key ??= '[]';
        start = (token as Token).partner;
      } else if (token?.kind === 'key') key ??= token.text;
      else if (!isOneOf(token, '.', '?.'))
        return { action, root: token?.kind === 'name' ? token.text : undefined, key, start, at };
    }
  }
}

const outlines = /* @__PURE__ */ new WeakMap<object, Outline>();

export function outlineOf(fn: object): Outline {
  if (!outlines.has(fn)) outlines.set(fn, new Outline(fn));
  return outlines.get(fn) as Outline;
}
