// A script as digests of its parts, which comments, layout and changes to other parts leave alone.
import { createHash } from 'node:crypto';
import { type AnyNode, type Program, parse } from 'acorn';
import { groupBy } from '../../common/math.ts';
import { orElse } from '../../common/values/kind.ts';
import { declaredBy, exportsOf, firstNameIn, isFunction } from './statements.ts';

interface FunctionOutline {
  start: number;
  end: number;
  /** Of its place among the others and of its own code, without that of the functions in it. */
  digest: string;
  /** The name that its top-level statement declares, if any. */
  owner?: string;
}

export interface ScriptOutline {
  /** Of what loading it does, and of the data that it exports. Empty if there is neither. */
  topLevel: string;
  /** What each other export stands for. One that is only added or removed changes nothing. */
  links: Map<string, string>;
  /** By where they end. */
  functions: Map<number, FunctionOutline[]>;
  /** Of each function. */
  digests: Set<string>;
  /** Of all the above. */
  whole: string;
}

const NO_MEANING = new Set(['start', 'end', 'raw']);

export const digestOf = (text: string): string => createHash('sha1').update(text).digest('base64');

function programOf(code: string): Program | undefined {
  const as = (sourceType: 'module' | 'commonjs'): Program | undefined =>
    orElse(() => parse(code, { ecmaVersion: 'latest', sourceType }), undefined);
  return as('commonjs') ?? as('module');
}

class Outliner {
  readonly functions: FunctionOutline[] = [];
  /** What a top-level name stands for. That counts as part of each piece of code that uses the name. */
  readonly meanings = new Map<string, string>();
  private readonly fields: AnyNode[] = [];
  private readonly waiting: [node: AnyNode, place: string][] = [];

  constructor(private readonly portable: (text: string) => string) {}

  /** The functions in it are left for `finish`, under `place`. */
  digest(root: object, place: string): string {
    const parts: string[] = [];
    let nameless = 0;
    const write = (value: unknown): void => {
      if (typeof value !== 'object' || value === null || value instanceof RegExp)
        return void parts.push(typeof value === 'string' ? JSON.stringify(this.portable(value)) : `${value}`);
      const node = value as AnyNode;
      // One that is declared by name leaves no trace, so that it can be added or moved.
      if (node !== root && node.type === 'FunctionDeclaration')
        return void this.waiting.push([node, `${place}/${node.id?.name}`]);
      if (node.type === 'MethodDefinition' && node.key.type !== 'Literal' && !node.computed)
        return void this.waiting.push([
          node.value,
          `${place}/${node.static} ${node.kind} ${Object(node.key).name}`,
        ]);
      if (node.type === 'PropertyDefinition' && node.value) this.fields.push(node.value);
      parts.push('(');
      if (node !== root && isFunction(node)) this.waiting.push([node, `${place}/${nameless++}`]);
      else if (node.type === 'Identifier') parts.push(node.name, this.meanings.get(node.name) ?? '');
      else
        for (const [key, child] of Object.entries(node)) if (!NO_MEANING.has(key) || !node.type) write(child);
      parts.push(')');
    };
    write(root);
    return digestOf(parts.join());
  }

  /** A class's fields are worked out when it is used, so they may use names that are declared after it. */
  fieldDigests(): string[] {
    const { length } = this.waiting;
    const digests = this.fields.splice(0).map((field) => this.digest([field], ''));
    // Their functions are waiting already.
    this.waiting.length = length;
    return digests;
  }

  /** Once all the top-level names are known. */
  finish(): void {
    for (const [node, place] of this.waiting)
      this.functions.push({
        start: node.start,
        end: node.end,
        owner: /^[^/#]+/.exec(place)?.[0],
        digest: digestOf(place + this.digest(node, place)),
      });
  }
}

function outlineFrom(
  topLevel: string[],
  links: Map<string, string>,
  functions: FunctionOutline[],
): ScriptOutline {
  const digests = new Set(functions.map(({ digest }) => digest));
  return {
    topLevel: topLevel.length > 0 ? digestOf(topLevel.join()) : '',
    links,
    functions: groupBy(functions, ({ end }) => end),
    digests,
    whole: digestOf([...topLevel, ...links, ...digests].join()),
  };
}

function outlineOf({ body, sourceType }: Program, portable: (text: string) => string): ScriptOutline {
  const outliner = new Outliner(portable);
  const { meanings } = outliner;
  const topLevel: string[] = [];
  const links = new Map<string, string>();
  const data = new Set<string>();
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  for (const statement of [...imports, ...body.filter((one) => !imports.includes(one))]) {
    // Outside a module, a top-level name may be a global.
    const bindings = declaredBy(statement, sourceType === 'module');
    if (!bindings)
      topLevel.push(outliner.digest([statement], `${firstNameIn(statement)}#${topLevel.length}`));
    for (const { name, value, isData } of bindings ?? []) {
      const meaning = outliner.digest([value], name);
      if (sourceType === 'module') meanings.set(name, meaning);
      if (isData) data.add(name);
    }
  }
  for (const [name, local] of body.flatMap(exportsOf)) {
    const meaning = typeof local === 'string' ? local + meanings.get(local) : outliner.digest(local, '');
    if (typeof local === 'string' && data.has(local)) topLevel.push(name + meaning);
    else
      links.set(
        name === '*' ? `*${[...links.keys()].filter((key) => key[0] === '*').length}` : name,
        meaning,
      );
  }
  topLevel.push(...outliner.fieldDigests());
  outliner.finish();
  return outlineFrom(topLevel, links, outliner.functions);
}

/** `portable` takes the tree's own path out of a string. Code that can't be parsed is all top level. */
export function outlineScript(code: string, portable: (text: string) => string): ScriptOutline {
  const program = programOf(code);
  const outline = program && orElse(() => outlineOf(program, portable), undefined);
  return outline ?? outlineFrom([portable(code)], new Map(), []);
}
