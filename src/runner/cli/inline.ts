// Writes `--setup` and `--eval` as a benchmark file. What the set-up declares is passed as arguments, which the
// engine can't fold away as it would a constant.
import { resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import { Stop } from '../errors.ts';
import { esbuild } from '../loader/compile.ts';
import { type BenchFile, INLINE_FILE } from '../protocol.ts';

const NAME = /(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g;

async function syntaxError(code: string): Promise<string | undefined> {
  try {
    await esbuild().transform(`${code}\n;export {}`, { loader: 'ts', logLevel: 'silent' });
    return undefined;
  } catch (error) {
    return (error as BuildFailure).errors[0]?.text ?? String(error);
  }
}

/** The names in `codes` that the set-up declares as data: not modules, and never assigned again. */
async function inputsOf(setup: string, codes: string[]): Promise<string[]> {
  const inputs: string[] = [];
  for (const name of new Set(codes.join('\n').match(NAME))) {
    const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
    const count = (pattern: string, text: string): number =>
      text.match(new RegExp(pattern, 'g'))?.length ?? 0;
    const writes = count(
      `${word}\\s*(?:[-+*/%&|^?<>]{0,3}(?<![^<>][<>])=(?![=>])|\\+\\+|--)|(?:\\+\\+|--)${word}`,
      [setup, ...codes].join('\n'),
    );
    const isModule = count(`${word}[^;\\n]*=\\s*(?:require|\\(?await import)\\(`, setup) > 0;
    if (writes > 1 || isModule || count(`\\b(?:const|let|var)\\b[^]*${word}`, setup) === 0) continue;
    const imported = count(`\\bimport\\b[^;\\n(]*${word}[^;\\n]*\\bfrom\\b`, setup) > 0;
    if (!imported && /already been declared/.test((await syntaxError(`${setup}\n;let ${name}`)) ?? ''))
      inputs.push(name);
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
