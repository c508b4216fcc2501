import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { didYouMean } from '../../common/text/suggest.ts';
import { oneLine } from '../../common/text/wording.ts';
import { isObject } from '../../common/values/kind.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { decode, encodingProblem } from '../text-file.ts';
import { checked, KEYS, type Key, STANDARD_OUTPUT } from './flag-rules.ts';

const IS_PATH: Partial<Record<Key, (value: string) => boolean>> = {
  output: (value) => value !== STANDARD_OUTPUT,
  reporter: (value) => /[./\\]/.test(value),
  profileDir: () => true,
};

function readJson(path: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Stop(
      `the config ${path} can't be read (${(error as NodeJS.ErrnoException).code}). Check its path.`,
    );
  }
  const source = decode(bytes);
  if (/[\0\ufffd]/.test(source) && encodingProblem(bytes))
    throw new Stop(`the config ${path} ${encodingProblem(bytes)}`);
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new Stop(
      `the config ${path} is not valid JSON, which has no comments or trailing commas: ${oneLine((error as Error).message)}`,
    );
  }
}

export function fromConfig(path: string): Partial<Flags> {
  const config = readJson(path);
  if (!isObject(config) || Array.isArray(config))
    throw new Stop(`the config ${path} must be an object, such as {"files": ["bench"]}.`);
  const keys = KEYS.filter((key) => !['config', 'help', 'version'].includes(key));
  const beside = (file: string): string => (isAbsolute(file) ? file : join(dirname(path), file));
  const flags = Object.fromEntries(
    Object.entries(config)
      .filter(([key, value]) => key !== '$schema' && value !== null)
      .map(([name, given]) => {
        const key = keys.find((known) => known === name);
        if (!key)
          throw new Stop(
            `the config ${path} has no setting "${name}". ${didYouMean(name, keys) || `The settings are ${keys.join(', ')}.`}`,
          );
        const value = checked(key, given, `"${key}" in ${path}`);
        return [key, IS_PATH[key]?.(value as string) ? beside(value as string) : value];
      }),
  );
  return { ...flags, filesFrom: dirname(path), runtimeFrom: dirname(path) };
}
