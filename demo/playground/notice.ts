import { byId } from './dom.ts';

/** A lasting notice stays through edits, which make the others stale. */
export function tell(message: string, kind: 'info' | 'lasting' | 'error' = 'info'): void {
  const notice = byId('notice');
  notice.textContent = message;
  notice.className = kind;
}

/** Takes away what spoke of the comparison as it was. */
export function clearStale(): void {
  if (byId('notice').className !== 'lasting') tell('');
  byId('copy-by-hand').hidden = true;
}

/** Runs `action`. If it fails, shows `failure` followed by the reason. */
export async function orTell(failure: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    tell(`${failure}: ${(error as Error).message.replace(/\.$/, '')}.`, 'error');
  }
}
