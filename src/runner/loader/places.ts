// Leads positions in compiled code back to the user's own lines.
import { SourceMap } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import type { Frame, Place } from '../protocol/messages.ts';
import { asPath, readText } from '../protocol/paths.ts';

/** Takes a position in the compiled code. `name` is what a word that starts there was called in the source. */
export type Placer = (line: number, column: number) => (Place & { name?: string }) | undefined;

const FRAME = /(?<=\(|at (?:async )?|^)((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+):(\d+)(?=\)?$)/gm;

export const placeText = (place?: Place): string | undefined =>
  place && `${place.path}:${place.line}:${place.column}`;

/** A map names a source by a URL, which may be relative to `folder`. */
export const sourcePath = (source: string, folder: string): string =>
  resolve(folder, asPath(orElse(() => decodeURI(source), source)));

/** `folder` is where the map's sources are counted from. */
export function placerFor(json: string, folder: string): Placer {
  const map = new SourceMap(JSON.parse(json));
  return (line, column) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry)) return undefined;
    const path = sourcePath(entry.originalSource, folder);
    const startsHere = entry.generatedLine === line - 1 && entry.generatedColumn === column - 1;
    const name = startsHere ? (entry as { name?: string }).name : undefined;
    return { path, line: entry.originalLine + 1, column: entry.originalColumn + 1, name };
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
    orElse(() => placeText(placerOf(asPath(file))?.(Number(line), Number(column))) ?? frame, frame),
  );
}

/** The engine places a function at its parameters. A minifier may have replaced the name before them. */
export function frameInUsersLines(frame: Frame, placerOf: (path: string) => Placer | undefined): Frame {
  const { name, path, line, column } = frame;
  const placer = isAbsolute(path) ? placerOf(path) : undefined;
  const written = name && placer?.(line, column - name.length)?.name;
  return { ...frame, ...placer?.(line, column), name: written || name };
}
