// A Benchmark.js test's three parts, as functions. Each may be a string, and Benchmark.js pastes their texts into one
// function, so that the test can use the variables of its set-up.
import { type Callable, orElse, sourceOf } from '../../../common/values/kind.ts';
import { boundTo, refusing, type Timed } from './bridge.ts';

type CodePart = Callable | string;
export type BenchmarkCode = Record<'fn' | 'setup' | 'teardown', CodePart> & { defer?: boolean };

const textOf = (part: CodePart = ''): string => (typeof part === 'string' ? part : sourceOf(part));

/** A variable that the set-up declares, and that the other part uses as it is. */
function sharedVariable(setup: CodePart | undefined, other: CodePart | undefined): string | undefined {
  const declared = (part?: CodePart): string[] =>
    textOf(part).match(/(?<=\b(?:var|let|const)\s+)[\w$]+/g) ?? [];
  const used: string[] = textOf(other).match(/(?<![\w$.'"])[\w$]+/g) ?? [];
  return declared(setup).find((name) => used.includes(name) && !declared(other).includes(name));
}

/** Its statements. An arrow function that has none is called. */
function bodyOf(part: CodePart = ''): string {
  if (typeof part === 'string') return part;
  return /^[^{=]*(?:=>\s*)?\{(.*)\}$/s.exec(sourceOf(part))?.[1] ?? `(${sourceOf(part)})()`;
}

/** An expression's value is returned, so that the engine can't leave its work out. */
function testCode(fn: CodePart): string {
  const parameter =
    typeof fn === 'string'
      ? 'deferred'
      : (/^[^(=]*\(\s*([\w$]+)|^([\w$]+)\s*=>/.exec(sourceOf(fn))?.slice(1).find(Boolean) ?? '');
  const returning = `return (${bodyOf(fn).replace(/;\s*$/, '')}\n)`;
  return `(${parameter}) => {${orElse(() => Function(returning) && returning, bodyOf(fn))}\n}`;
}

/** As in Benchmark.js, the code sees only globals. A syntax error fails this bench alone, when it is called. */
function compiled(single: object, code: string): Callable {
  try {
    return Function(`return ${code}`).call(single);
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

export function partsOf(single: BenchmarkCode): Timed {
  const own = (key: 'setup' | 'teardown'): CodePart | undefined =>
    single[key] === Object.getPrototypeOf(single)[key] ? undefined : single[key];
  const [fn, setup, teardown] = [single.fn, own('setup'), own('teardown')];
  const shared =
    sharedVariable(setup, fn) ?? (typeof teardown === 'string' ? sharedVariable(setup, teardown) : undefined);
  if (shared && typeof fn !== 'string' && typeof setup !== 'string')
    return { fn: refusing(`using "${shared}" outside the setup that declares it`, 'Declare it above both.') };
  if (shared || (typeof fn === 'string' && typeof setup === 'string')) {
    const open = compiled(
      single,
      `() => {${bodyOf(setup)}\n;return [${testCode(fn)}, () => {${bodyOf(teardown)}\n}]}`,
    );
    let [test, close]: Callable[] = [];
    return {
      fn: single.defer ? (deferred) => test?.(deferred) : () => test?.(),
      setup() {
        [test, close] = open() as Callable[];
      },
      teardown: () => close?.(),
    };
  }
  const hook = (part?: CodePart): Callable | undefined =>
    typeof part === 'string' ? compiled(single, `() => {${part}\n}`) : part?.bind(single);
  const body = typeof fn === 'string' ? compiled(single, testCode(fn)) : boundTo(single, fn);
  return { fn: body, setup: hook(setup), teardown: hook(teardown) };
}
