// Leads positions in compiled code back to the user's own lines.
import { SourceMap } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { orElse } from '../../values/kind.ts';
import { readText } from '../text-file.ts';

/** `file:line:column` for a position in the compiled code. */
export type Placer = (line: number, column: number) => string | undefined;

const FRAME = /(?<=\(|at (?:async )?|^)((?:file:\/\/|\/|[A-Z]:\\).*?):(\d+):(\d+)(?=\)?$)/gm;

/** `folder` is where the map's sources are counted from. */
export function placerFor(json: string, folder: string): Placer {
  const map = new SourceMap(JSON.parse(json));
  return (line, column) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry)) return undefined;
    const source = orElse(() => decodeURI(entry.originalSource), entry.originalSource);
    const path = source.startsWith('file:') ? fileURLToPath(source) : resolve(folder, source);
    return `${path}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  };
}

/** For a file that the project has built, with a map of its own. */
export function placerOfBuilt(path: string): Placer | undefined {
  return orElse(() => {
    const [, url] = /^\/\/# sourceMappingURL=(.+)\s*$(?![\s\S])/m.exec(readText(path)) ?? [];
    if (!url) return undefined;
    if (url.startsWith('data:'))
      return placerFor(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString(), dirname(path));
    const file = resolve(dirname(path), decodeURI(url));
    return placerFor(readText(file), dirname(file));
  }, undefined);
}

export function inUsersLines(stack: string, placerOf: (path: string) => Placer | undefined): string {
  return stack.replace(FRAME, (frame, file: string, line, column) =>
    orElse(() => {
      const path = file.startsWith('file:') ? fileURLToPath(file) : file;
      return placerOf(path)?.(Number(line), Number(column)) ?? frame;
    }, frame),
  );
}
