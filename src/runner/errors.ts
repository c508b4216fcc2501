import { relative } from 'node:path';
import { type Failure, INLINE_FILE } from './protocol/messages.ts';
import { asPath, isOurs } from './protocol/paths.ts';

/** Ends the run with its message alone. Code 2 means a wrong call. */
export class Stop extends Error {
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 2,
  ) {
    super(message);
  }
}

export const failure = (message: string, stack = '', name = 'Error'): Failure => ({ name, message, stack });

export function placesIn(stack: string): { path: string; position: string }[] {
  const frames = stack.matchAll(
    /(?:\(|@|at (?:async )?|^)((?:file:\/\/|\/|[A-Za-z]:\\).*?):(\d+(?::\d+)?)\)?$/gm,
  );
  return [...frames].map(([, file = '', position = '']) => ({ path: asPath(file), position }));
}

/** The first place in a stack that is in the user's own code, as `file:line:column`. */
function placeIn(stack: string): string | undefined {
  const place = placesIn(stack).find(
    ({ path }) =>
      !isOurs(path) &&
      !path.endsWith(INLINE_FILE) &&
      !/[\\/]node_modules[\\/]/.test(relative('.', path).replace(/^/, '/')),
  );
  return place && `${shownPath(place.path)}:${place.position}`;
}

/** From the working folder, with forward slashes. */
export const shownPath = (path: string): string => relative('.', path).replaceAll('\\', '/');

/** The failure with its place added to the message. `fallback` is a stack to use if its own has no such place. */
export function located(error: Failure, fallback = ''): Failure {
  const place = placeIn(error.stack) ?? placeIn(fallback);
  return place ? { ...error, message: `${error.message} (${place})` } : error;
}
