import type { FailedRow } from '../../types/api.ts';
import { isObject, orElse } from './kind.ts';
import { preview, shorten } from './preview.ts';

const MAX_MESSAGE = 1_000;
const MAX_STACK = 4_000;

/** Anything that can be thrown, as plain data. */
export function describeError(thrown: unknown): FailedRow['error'] {
  const field = (key: string): string | undefined => {
    const value = orElse(() => (isObject(thrown) ? thrown[key] : undefined), undefined);
    return typeof value === 'string' ? value : undefined;
  };
  return {
    name: field('name') ?? 'Error',
    message: shorten(
      field('message') ?? (typeof thrown === 'string' ? thrown : preview(thrown)),
      MAX_MESSAGE,
    ),
    stack: shorten(field('stack') ?? '', MAX_STACK),
  };
}
