// The draft and the saved comparisons. Each has its own key, so one damaged entry spoils no other.
import { checkVersion, FORMAT_VERSION, readComparison, type Work } from './comparison.ts';

const DRAFT = 'timer-js:draft';
const UNREADABLE_DRAFT = 'timer-js:unreadable-draft:';
const SAVED = 'timer-js:saved:';

/** Gives storage failures a reason that the user can act on. */
function withStorage<T>(use: (storage: Storage) => T): T {
  try {
    return use(localStorage);
  } catch (error) {
    throw new Error(
      (error as Error).name === 'QuotaExceededError'
        ? "the browser's storage is full. Delete a saved comparison, or copy a share link"
        : 'the browser blocks storage for this page. Allow site data, or copy a share link',
    );
  }
}

function parse(text: string): Work {
  let stored: { formatVersion?: unknown; comparison?: unknown; result?: Work['result'] };
  try {
    stored = Object(JSON.parse(text));
  } catch {
    throw new Error('it is damaged');
  }
  checkVersion(stored.formatVersion);
  return { comparison: readComparison(stored.comparison), result: stored.result };
}

function write(key: string, work: Work): void {
  withStorage((storage) => storage.setItem(key, JSON.stringify({ formatVersion: FORMAT_VERSION, ...work })));
}

export function loadDraft(): Work | undefined {
  const text = withStorage((storage) => storage.getItem(DRAFT));
  return text === null ? undefined : parse(text);
}

/** A draft that can't be read may be a newer release's, so it is set aside and not overwritten. */
export function saveDraft(work: Work): void {
  const old = withStorage((storage) => storage.getItem(DRAFT));
  try {
    if (old !== null) parse(old);
  } catch {
    withStorage((storage) => storage.setItem(UNREADABLE_DRAFT + Date.now(), old as string));
  }
  write(DRAFT, work);
}

export function savedNames(): string[] {
  const keys = withStorage((storage) =>
    Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? ''),
  );
  return keys
    .filter((key) => key.startsWith(SAVED))
    .map((key) => key.slice(SAVED.length))
    .sort((a, b) => a.localeCompare(b));
}

export function loadSaved(name: string): Work {
  const text = withStorage((storage) => storage.getItem(SAVED + name));
  if (text === null) throw new Error('it has been deleted');
  return parse(text);
}

export function save(name: string, work: Work): void {
  write(SAVED + name, work);
}

export function deleteSaved(name: string): void {
  withStorage((storage) => storage.removeItem(SAVED + name));
}
