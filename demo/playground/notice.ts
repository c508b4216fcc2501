import { byId } from './dom.ts';

export function tell(message: string, kind: 'info' | 'error' = 'info'): void {
  const notice = byId('notice');
  notice.textContent = message;
  notice.className = kind;
}

/** Runs `action`. If it fails, shows `failure` followed by the reason. */
export async function orTell(failure: string, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    tell(`${failure}: ${(error as Error).message.replace(/\.$/, '')}.`, 'error');
  }
}
