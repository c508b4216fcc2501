// The draft and the saved comparisons. Each has its own key, so one damaged entry spoils no other.
import { orElse } from '../../src/common/values/kind.ts';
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

export function parseWork(text: string): Work {
  let stored: { formatVersion?: unknown; comparison?: unknown; result?: Work['result'] };
  try {
    stored = Object(JSON.parse(text));
  } catch {
    throw new Error('it is damaged');
  }
  checkVersion(stored.formatVersion);
  return { comparison: readComparison(stored.comparison), result: stored.result };
}

/** Returns the text that it stored. */
function write(key: string, work: Work): string {
  const text = JSON.stringify({ formatVersion: FORMAT_VERSION, ...work });
  withStorage((storage) => storage.setItem(key, text));
  return text;
}

export const readDraft = (): string | null => withStorage((storage) => storage.getItem(DRAFT));
export const writeDraft = (work: Work): string => write(DRAFT, work);

/** Saves a draft under a free name, which it returns. One that can't be read may be a newer release's, and is kept as it is. */
export function setAside(text: string): string | undefined {
  const work = orElse(() => parseWork(text), undefined);
  if (!work) return void withStorage((storage) => storage.setItem(UNREADABLE_DRAFT + Date.now(), text));
  const [taken, stem] = [savedNames(), `${work.comparison.name.trim() || 'Draft'} (other tab)`];
  let name = stem;
  for (let copy = 2; taken.includes(name); copy++) name = `${stem} ${copy}`;
  save(name, { ...work, comparison: { ...work.comparison, name } });
  return name;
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
  return parseWork(text);
}

/** Nothing, if there is none or it can't be read. */
export const findSaved = (name: string): Work | undefined => orElse(() => loadSaved(name), undefined);

export function save(name: string, work: Work): void {
  write(SAVED + name, work);
}

export function deleteSaved(name: string): void {
  withStorage((storage) => storage.removeItem(SAVED + name));
}
