// Explains an error that comes from what a sandbox lacks.

/** V8 and Firefox word it one way, and WebKit the other. */
const MISSING_NAME = /^(\S+) is not defined|^Can't find variable: (\S+)/;
/** A worker lacks them, and a frame with no origin may not use them. */
const STORAGE = ['localStorage', 'sessionStorage'];

/** The error's message, with the cause where that is the sandbox. It runs in the page, whose globals it reads. */
export function withHint({ name, message }: { name?: string; message: string }): string {
  const [, one, other] = (name === 'ReferenceError' && MISSING_NAME.exec(message)) || [];
  const missing = one ?? other ?? '';
  if (name === 'SecurityError' || STORAGE.includes(missing))
    return `${message} (cases can't reach this site's storage, cookies or page, since a shared link could then read your saved work: use "Copy console call" on a page of your own)`;
  return Object.hasOwn(globalThis, missing)
    ? `${message} (a worker has no ${missing}: tick "Cases need the DOM")`
    : message;
}
