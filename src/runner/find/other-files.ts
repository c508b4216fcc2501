// The search of last resort. A name alone is too little to run a script on, so its text must speak of benches too.
import { dirname, relative, resolve } from 'node:path';
import { readText } from '../text-file.ts';

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/i;
const NAMED = /(?<![a-z])(bench(e?s|marks?)?|perf)(?![a-z])/i;
const TEST = /\.(test|spec)\.\w+$/;
const IMPORT = /(?:\bfrom|\bimport\s*\(?|\brequire\s*\()\s*['"]([^'"\n]+)['"]/g;
const TOOL = /^(mitata|tinybench|benchmark|timer-js\/bench)$/;
/** As vitest and our own globals have it. */
const CALLS_BENCH = /(?<![\w$.]|function )bench(\.\w+)*\s*\(/;
const DECLARES_BENCH = /\b(function|const|let|var)\s+bench\b/;

const stem = (path: string): string => path.replace(SCRIPT, '').replace(/[\\/]index$/, '');

/** Those of `all` that declare benches, themselves or through another. One that another imports runs as its part. */
export function otherToolsFiles(all: string[]): string[] {
  const files = all
    .filter((path) => SCRIPT.test(path) && NAMED.test(relative('.', path)) && !TEST.test(path))
    .map((path) => {
      const text = readText(path);
      const specifiers = [...text.matchAll(IMPORT)].map(([, specifier]) => specifier as string);
      const imports = specifiers
        .filter((name) => name.startsWith('.'))
        .map((name) => stem(resolve(dirname(path), name)));
      const declares =
        specifiers.some((name) => TOOL.test(name)) || (CALLS_BENCH.test(text) && !DECLARES_BENCH.test(text));
      return { path, stem: stem(resolve(path)), imports, declares };
    });
  const chosen = new Set(files.filter(({ declares }) => declares));
  const imported = new Set<object>();
  for (const file of chosen)
    for (const importer of files.filter((other) => other !== file && other.imports.includes(file.stem))) {
      chosen.add(importer);
      imported.add(file);
    }
  return files.filter((file) => chosen.has(file) && !imported.has(file)).map(({ path }) => path);
}
