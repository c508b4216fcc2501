// Keeps a script's threads from the user's files. They all see one overlay.

import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { OverlayPlaces } from '../../protocol/loading.ts';
import { interceptFiles } from './intercept.ts';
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
  if (state) interceptFiles(new Overlay(state));
}
