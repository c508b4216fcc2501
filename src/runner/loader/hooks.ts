// Node's hooks for `import`. They run in a thread of their own.
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { BenchFile } from '../protocol.ts';
import { readText } from '../text-file.ts';
import { send } from '../worker/channel.ts';
import { esbuild, guessFile, isModule, isUsers, ownEntry, TYPESCRIPT, transformOptions } from './source.ts';

/** It comes in the environment, as Node before 20.6 has no other way to hand it over. */
export interface LoaderData {
  inlineFiles: BenchFile[];
  reportImports: boolean;
}

const data: LoaderData = JSON.parse(process.env.TIMER_JS_LOADER ?? '{"inlineFiles": []}');

const inlineCode = (url: string): string | undefined =>
  data.inlineFiles.find(({ path }) => pathToFileURL(path).href === url)?.code;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const own = ownEntry(specifier, '.js');
  if (own || inlineCode(specifier) !== undefined)
    return { url: own ? pathToFileURL(own).href : specifier, shortCircuit: true };
  try {
    return await next(specifier, context);
  } catch (error) {
    const wanted = /^[./]/.test(specifier)
      ? new URL(specifier, context.parentURL).href
      : (error as { url?: string }).url;
    const guess = wanted?.startsWith('file:') && guessFile(fileURLToPath(wanted));
    if (!guess) throw error;
    return next(pathToFileURL(guess).href, context);
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const path = fileURLToPath(url);
  if (data.reportImports) send({ type: 'imported', paths: [path] });
  const typed = TYPESCRIPT.test(path);
  if (path.endsWith('.json') && !context.importAttributes?.type)
    return {
      format: 'module',
      source: `export default JSON.parse(${JSON.stringify(readText(path))})`,
      shortCircuit: true,
    };
  if (!typed && !(/\.[cm]?js$/.test(path) && isUsers(path))) return next(url, context);
  const built = typed && (await esbuild().build(transformOptions(path, inlineCode(url))));
  const source = built ? (built.outputFiles[0]?.text ?? '') : readText(path);
  // Without a source, CommonJS goes to Node's own loader for it, and so to the extensions of `require`.
  return isModule(path, source)
    ? { format: 'module', source, shortCircuit: true }
    : { format: 'commonjs', shortCircuit: true };
};
