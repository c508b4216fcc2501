// Writes a comparison as JavaScript. Code is compiled here to check it, and never called.
import type { Case, Comparison } from './comparison.ts';

export const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

function syntaxError(Maker: FunctionConstructor, code: string): string | undefined {
  try {
    new Maker(code);
    return undefined;
  } catch (error) {
    return error instanceof SyntaxError ? String(error) : undefined;
  }
}

export function checkCompiling(): void {
  try {
    new AsyncFunction('');
  } catch {
    throw new Error(
      "this host forbids compiling code. Its Content-Security-Policy needs script-src 'unsafe-eval'",
    );
  }
}

/** Messages by the place of the case, or by 'setup'. */
export type Problems = Map<number | 'setup', string>;

export function syntaxProblems({ setup, cases }: Comparison): Problems {
  const sources = [['setup', setup] as const, ...cases.map(({ code }, i) => [i, code] as const)];
  return new Map(
    sources.flatMap(([place, code]) => {
      const message = syntaxError(AsyncFunction, code);
      return message ? [[place, message] as const] : [];
    }),
  );
}

/** `await (x)` also parses as a plain call, so each await is made unmistakable first. */
function awaits(code: string): boolean {
  return !!syntaxError(Function, code.replace(/(?<!for |[.$])\bawait\b/g, 'await 0+'));
}

/** A second declaration of the name is a syntax error. */
const declaresInput = (code: string): boolean => !!syntaxError(AsyncFunction, `let input;\n${code}`);

/** The name of each case's row: never empty, never repeated. */
export function rowNames(cases: Case[]): string[] {
  const taken = new Set<string>();
  return cases.map(({ name }, i) => {
    let unique = name.trim() || `Case ${i + 1}`;
    while (taken.has(unique)) unique += ` #${i + 1}`;
    taken.add(unique);
    return unique;
  });
}

/** Indenting would change a string that spans lines. */
function indented(code: string): string {
  return /`|\\\n/.test(code) ? code : code.replace(/^(?=.)/gm, '  ');
}

/** A case that declares `input` itself can't have it as a parameter too. */
const functionOf = (code: string, getsInput = true): string =>
  `${awaits(code) ? 'async ' : ''}function (${getsInput && !declaresInput(code) ? 'input' : ''}) {\n${indented(code)}\n}`;

/** The arguments of `timeFunction`. */
function callArguments({ setup, cases, vary }: Comparison): string {
  const names = rowNames(cases);
  const functions = cases.map(({ code }, i) => {
    const key = names[i] === '__proto__' ? '["__proto__"]' : JSON.stringify(names[i]);
    return `${key}: ${functionOf(code)},`;
  });
  const args = declaresInput(setup) ? '[input]' : "typeof input === 'undefined' ? [] : [input]";
  return `{\n${indented(functions.join('\n'))}\n}, ${args}${vary ? ', { vary: true }' : ''}`;
}

/** The body of an async function that hands those to its own argument, unless the set-up returns first. */
export function programBody(comparison: Comparison): string {
  return `${comparison.setup}\n;arguments[0](${callArguments(comparison)});`;
}

/** In a block, so that it can be pasted twice and leaves the page's names alone. */
export function consoleCall(comparison: Comparison): string {
  const call = `globalThis.timer.timeFunction(${callArguments(comparison)});`;
  const shadowed = /\btimer\b/.test(comparison.setup);
  return `{\n${indented(`${comparison.setup}\n\n${shadowed ? call : call.replace('globalThis.', '')}`.trim())}\n}\n`;
}

/** The command that runs a benchmark file. `fileName` must hold nothing that a shell would read. */
export const runnerCommand = ({ sandbox }: Comparison, fileName: string): string =>
  `npx --no -- timer-js ${fileName}${sandbox === 'frame' ? ' --browser chromium' : ''}`;

/**
 * A file for the runner. It is CommonJS, since a module would be strict where the playground is not. The code must have no
 * syntax error, or it could reach out of its function.
 */
export function benchmarkFile(comparison: Comparison, fileName: string): string {
  const { name, setup, cases, vary } = comparison;
  const free = (word: string): string => (RegExp(`\\b${word}\\b`).test(setup) ? free(`_${word}`) : word);
  const [bench, suite] = [free('bench'), free('suite')];
  const imported = Object.entries({ bench, suite }).map(([key, own]) =>
    key === own ? key : `${key}: ${own}`,
  );
  // The runner takes a parameter that gets no argument for a callback.
  const hasInput = declaresInput(setup);
  const options = hasInput ? `{ args: [input]${vary ? ', vary: true' : ''} }, ` : '';
  const benches = rowNames(cases).map(
    (own, i) => `${bench}(${JSON.stringify(own)}, ${functionOf((cases[i] as Case).code, hasInput)});`,
  );
  const body = `${suite}('cases', ${options}() => {\n${indented(benches.join('\n'))}\n});`;
  return `// Run it with: ${runnerCommand(comparison, fileName)}
const { ${imported.join(', ')} } = require('timer-js/bench');

${suite}(${JSON.stringify(name.trim() || 'comparison')}, async () => {
${indented(`${setup}\n\n${body}`.trimStart())}
});
`;
}
