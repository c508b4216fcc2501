// Keeps a script's threads from the user's files. They all see one overlay.

import threads, { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { OverlayPlaces } from '../../protocol/loading.ts';
import { ownFile } from '../../protocol/paths.ts';
import { interceptFiles, wrapClass } from './intercept.ts';
import { newOverlayState, Overlay, type OverlayState } from './overlay.ts';

const STATE_KEY = 'timer-js/overlay';

/** Does nothing if this process is protected already. Threads that are started later inherit the state. */
export function protectFiles(places: OverlayPlaces): OverlayState {
  if (!getEnvironmentData(STATE_KEY)) {
    setEnvironmentData(STATE_KEY, newOverlayState(places));
    protectThread();
  }
  return getEnvironmentData(STATE_KEY) as OverlayState;
}

export function protectThread(): void {
  const state = getEnvironmentData(STATE_KEY) as OverlayState | undefined;
  if (!state) return;
  interceptFiles(new Overlay(state));
  wrapClass(threads, 'Worker', ([file, options]) => [file, withPreload(Object(options))]);
}

/** A thread that has flags of its own, such as a logger's, does not inherit the preload. Under Bun none does. */
function withPreload(options: { execArgv?: string[]; preload?: string | string[] }): object {
  const { execArgv, preload = [] } = options;
  const own = ownFile('preload.cjs');
  if (process.versions.bun) return { ...options, preload: [own, preload].flat() };
  return execArgv ? { ...options, execArgv: ['--require', own, ...execArgv] } : options;
}
