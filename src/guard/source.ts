// What a function's own text gives away. Text can mislead, so each answer only chooses between safe ways or adds a note.
import type { Callable } from '../check/functions.ts';
import { sourceOf } from '../values/kind.ts';

/** Typed functions are short, and patterns on a bundled library would take long. */
const MAX_LENGTH = 5_000;
const STRINGS_AND_COMMENTS = /\/\*[\s\S]*?\*\/|\/\/.*|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/g;

const WRITERS = 'add|set|put|push|unshift|append|insert|enqueue|write|pop|shift|dequeue|delete|remove|clear';

export class Source {
  readonly native: boolean;
  /** As written, with any default value or dots. */
  readonly parameters: string[] = [];
  readonly body: string;
  private readonly text: string;

  constructor(readonly fn: Callable) {
    this.text = sourceOf(fn)
      .slice(0, MAX_LENGTH)
      .replace(STRINGS_AND_COMMENTS, (found) => (found[0] === '/' ? ' ' : '""'));
    this.native = /\[native code]\s*}\s*$/.test(this.text);
    const bare = /^(?:async\s+)?([\w$]+)\s*=>/.exec(this.text);
    if (bare) this.parameters.push(bare[1] as string);
    this.body = this.text.slice(bare ? bare[0].length : this.readParameters());
  }

  get looksAsync(): boolean {
    return /\basync\b|\bPromise\b|\.then\(/.test(this.text);
  }

  /** Whether it can take any number of arguments. */
  get variadic(): boolean {
    if (this.native)
      return /^(bound |(max|min|hypot|assign|concat|of|from[A-Z]\w+|\w*Array|log)$)/.test(this.fn.name);
    return this.parameters.some((text) => text.startsWith('...')) || /\barguments\b/.test(this.body);
  }

  /** Whether it may freeze an object, or add or remove a property. Undoing that fails, or slows the object. */
  mayReshape(knownKeys: Set<PropertyKey>): boolean {
    if (
      /freeze|\bseal|preventExt|definePropert|setPrototypeOf|\bdelete\s|\bassign\(\s*(?![\s{])/i.test(
        this.text,
      )
    )
      return true;
    return [
      ...this.body.matchAll(/(?<![\w$])([\w$]+|])(?:\.([\w$]+)|\[[^\]]*])\s*(?:\?\?|\|\|)?=(?![=>])/g),
    ].some(([, owner, key]) =>
      key
        ? !knownKeys.has(key) && !this.makes(owner as string) && this.declares(owner as string)
        : this.parameters.includes(owner as string),
    );
  }

  /** How many calls it holds. */
  get calls(): number {
    return this.body.match(/[\w$\])](?<!\b(?:if|for|while))\(/g)?.length ?? 0;
  }

  /** Whether it calls a method of that parameter whose name says that it changes the object. */
  writesTo(index: number): boolean {
    const name = /^[\w$]+$/.exec(this.parameters[index] ?? '')?.[0];
    return !!name && new RegExp(`(?<![\\w$.])${escaped(name)}\\.(${WRITERS})\\(`).test(this.body);
  }

  /** Whether it removes things from something that is not its own. */
  get emptiesOutside(): boolean {
    const removal =
      /(?<![\w$.])([\w$]+)(?:\.[\w$]+)*?\.(?:(?:remove|removeChild|replaceChildren|clear|pop|shift|splice|delete)\(|(?:innerHTML|textContent|length)\s*=\s*(?:""|0(?![.\d])))|\bdelete\s+([\w$]+)/g;
    return (
      !/push|append|\.add\(|\.set\(|(]|\.(?!innerHTML|textContent|length)[\w$]+)\s*=(?!=)|splice\([^,)]*,[^,)]*,/.test(
        this.body,
      ) && [...this.body.matchAll(removal)].some(([, owner, holder]) => !this.declares(owner ?? holder ?? ''))
    );
  }

  /** Calls of `methods` on something from outside the function, where that is its first mention. */
  outsideCalls(methods: string): { at: number; mentions: number; rest: string }[] {
    const calls = new RegExp(
      `(?<![\\w$.])([A-Za-z_$][\\w$]*)(?:\\??\\.[\\w$#]+)*?\\??\\.(?:${methods})\\(`,
      'g',
    );
    const bodyAt = this.text.length - this.body.length;
    return [...this.body.matchAll(calls)].flatMap(({ 0: call, 1: name, index: at = 0 }) => {
      const places = this.mentionsOf(name as string);
      return places[0] === bodyAt + at
        ? { at, mentions: places.length, rest: this.body.slice(at + call.length) }
        : [];
    });
  }

  private mentionsOf(name: string): number[] {
    const mention = new RegExp(`(?<![\\w$]|[^.]\\.)${escaped(name)}(?![\\w$])`, 'g');
    const afterName = this.text.search(/[(=]/);
    const start = this.text[afterName] === '(' ? afterName : 0;
    return [...this.text.matchAll(mention)].map(({ index = 0 }) => index).filter((index) => index >= start);
  }

  /** Whether the name is a parameter or a variable of the function. An element, written `]`, may be anything. */
  declares(name: string): boolean {
    const word = `(?<![\\w$.])${escaped(name)}`;
    return (
      name === ']' ||
      this.parameters.includes(name) ||
      new RegExp(
        `(let|const|var)\\s*([{[][^=;]*)?${word}\\b|${word}\\s*=(?!=)|${word}(\\s*,[\\w\\s,]*)?\\)?\\s*=>|function[^(]*\\([^)]*${word}\\b`,
      ).test(this.body)
    );
  }

  private makes(name: string): boolean {
    return new RegExp(`(?<![\\w$.])${escaped(name)}\\s*=\\s*([{[]|new\\b|Object\\.)`).test(this.body);
  }

  /** Returns where the body starts. */
  private readParameters(): number {
    const { text } = this;
    let start = text.indexOf('(') + 1;
    let depth = 0;
    for (let i = start; i < text.length; i++) {
      const character = text[i] as string;
      if ('([{'.includes(character)) depth++;
      else if (')]}'.includes(character)) depth--;
      if (depth >= 0 && (depth > 0 || character !== ',')) continue;
      const parameter = text.slice(start, i).trim();
      if (parameter) this.parameters.push(parameter);
      start = i + 1;
      if (depth < 0) break;
    }
    return start;
  }
}

export function escaped(name: string): string {
  return name.replace(/[$\]]/g, '\\$&');
}
