import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { didYouMean } from '../../common/text/suggest.ts';
import { oneLine } from '../../common/text/wording.ts';
import { isObject } from '../../common/values/kind.ts';
import { Stop } from '../errors.ts';
import type { Flags } from '../flags.ts';
import { checked, KEYS, type Key, STANDARD_OUTPUT } from './flag-rules.ts';

const IS_PATH: Partial<Record<Key, (value: string) => boolean>> = {
  output: (value) => value !== STANDARD_OUTPUT,
  reporter: (value) => /[./\\]/.test(value),
  profileDir: () => true,
};

function readJson(path: string): unknown {
  try {
    const bytes = readFileSync(path);
    // PowerShell saves UTF-16, with a byte-order mark.
    const { getBOMEncoding } = createRequire(import.meta.url)('whatwg-encoding');
    return JSON.parse(new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const fix = existsSync(path)
      ? 'Save it as JSON in UTF-8, with no comments or trailing commas'
      : 'Check its path';
    throw new Stop(`the config ${path} can't be read: ${oneLine((error as Error).message)}. ${fix}.`);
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
