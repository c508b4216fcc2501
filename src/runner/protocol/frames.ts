// The functions in a profile.
import type { Frame } from './messages.ts';
export const frameKey = ({ name, path, line, column }: Frame): string =>
  JSON.stringify([name, path, line, column]);

export const placeless = (name: string): Frame => ({ name, path: '', line: 0, column: 0 });

/** Not a built-in, a regular expression or one of Node's own functions. Generated code has a line and no file. */
export const isScript = ({ path, line }: Frame): boolean => (path ? !path.startsWith('node:') : line > 0);
