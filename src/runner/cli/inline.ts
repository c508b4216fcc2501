// Writes `--setup` and `--eval` as a benchmark file. What the set-up declares is passed as arguments, which the
// engine can't fold away as it would a constant.
import { resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { isOneOf, type Token, tokenise } from '../../common/source/tokens.ts';
import { Stop } from '../errors.ts';
import { esbuild } from '../loader/compile.ts';
import { syntaxOf } from '../loader/syntax.ts';
import { type BenchFile, INLINE_FILE } from '../protocol/messages.ts';

async function syntaxError(code: string): Promise<string | undefined> {
  try {
    await esbuild().transform(`${code}\n;export {}`, { loader: 'ts', logLevel: 'silent' });
    return undefined;
  } catch (error) {
    return (error as BuildFailure).errors[0]?.text ?? String(error);
  }
}

const ASSIGNS = /^(\+\+|--|(\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=)$/;

/** Whether the name at `at` is declared as a function, a class, or a part of what `require` or `import()` gives. */
function isCode(tokens: Token[], at: number): boolean {
  const parent = tokens[at]?.parent ?? -1;
  if (parent >= 0) return isCode(tokens, tokens[parent]?.partner as number);
  const value = tokens.slice(at + 2).find((token) => !isOneOf(token, '(', 'await'));
  return (
    isOneOf(tokens[at - 1], 'function', 'class') ||
    (isOneOf(tokens[at + 1], '=') && isOneOf(value, 'require', 'import'))
  );
}

/** The names in `codes` that the set-up declares as data: not modules, and never assigned again. */
async function inputsOf(setup: string, codes: string[]): Promise<string[]> {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const js = (await esbuild().transform(setup, { loader: 'ts', tsconfigRaw })).code;
  const [declaring, using] = [tokenise(js), codes.flatMap(tokenise)];
  const imported = syntaxOf(js).statements.flatMap(({ bindings }) => bindings.map(({ local }) => local));
  const all = [...declaring, ...using];
  const inputs: string[] = [];
  for (const name of new Set(using.flatMap(({ kind, text }) => (kind === 'name' ? text : [])))) {
    const places = [...all.keys()].filter((i) => all[i]?.kind === 'name' && all[i]?.text === name);
    const writes = places.filter(
      (i) => ASSIGNS.test(all[i + 1]?.text ?? '') || isOneOf(all[i - 1], '++', '--'),
    );
    if (writes.length > 1 || imported.includes(name) || isCode(declaring, places[0] as number)) continue;
    if (/already been declared/.test((await syntaxError(`${setup}\n;let ${name}`)) ?? '')) inputs.push(name);
  }
  return inputs;
}

async function functionFor(code: string, inputs: string[]): Promise<string> {
  const head = `${/\bawait\b/.test(code) ? 'async ' : ''}(${inputs}) =>`;
  const expression = `${head} (${code.replace(/;\s*$/, '')}\n)`;
  if (!(await syntaxError(expression))) return expression;
  const statements = `${head} {{ ${code}\n}}`;
  const problem = await syntaxError(statements);
  if (problem) throw new Stop(`--eval ${JSON.stringify(code)} has a syntax error: ${problem}`);
  return statements;
}

export async function inlineFile(codes: string[], setup: string): Promise<BenchFile> {
  const problem = await syntaxError(setup);
  if (problem) throw new Stop(`--setup has a syntax error: ${problem}`);
  const inputs = await inputsOf(setup, codes);
  const api = "globalThis[Symbol.for('timer-js/bench')]";
  const benches = await Promise.all(
    codes.map(async (code) => `${api}.bench(${JSON.stringify(code)}, ${await functionFor(code, inputs)});`),
  );
  const code = `${setup}\n;${api}.suite('eval', { args: [${inputs}] }, () => {\n${benches.join('\n')}\n});`;
  return { path: resolve(INLINE_FILE), code };
}
