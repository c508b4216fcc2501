import type { Copier } from '../../common/copies/copier.ts';
import { hasAccessor } from '../../common/copies/snapshot.ts';
import type { Part } from '../../common/values/contents.ts';

const MAX_CLONED_BYTES = 8e6;

function cloneError(value: unknown): string {
  try {
    structuredClone(value);
    return '';
  } catch (error) {
    return String(error);
  }
}

/** Only `structuredClone` can tell a Proxy: it refuses one, but not its copy. `suspect` is tried first. */
export function dropsProxy(copier: Copier, suspect: Part | undefined): boolean {
  const { snapshot, bytes } = copier;
  // Cloning would run getters.
  if (snapshot.bulk || bytes > MAX_CLONED_BYTES || snapshot.shared.some(hasAccessor)) return false;
  const sources = [suspect?.source, snapshot.copyable.keys().next().value];
  const refusal = cloneError(sources);
  return refusal !== '' && refusal !== cloneError(sources.map(copier.copy().translate));
}
