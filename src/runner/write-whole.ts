import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Stop } from './errors.ts';

/** Readers see the old file or the new one, never a part. The new one keeps the old one's mode. */
export function writeWhole(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    createRequire(import.meta.url)('write-file-atomic').sync(path, text);
  } catch (error) {
    throw new Stop(`${path} could not be written: ${(error as Error).message}.`, 1);
  }
}
