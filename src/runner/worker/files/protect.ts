// Keeps a script's threads from the user's files. They all see one overlay.
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { OverlayPlaces } from '../../protocol/loading.ts';
import type { ScriptPhase } from '../port.ts';
import { interceptFiles } from './intercept.ts';
import { Overlay, type OverlayState } from './overlay.ts';

const STATE_KEY = 'timer-js/overlay';

/** Returns what to call as the script goes from phase to phase. The protection starts with the first call. */
export function protectFiles(places: OverlayPlaces): (phase: ScriptPhase) => void {
  let overlay: Overlay | undefined;
  return (phase) => {
    if (!overlay) {
      overlay = new Overlay({ ...places, counters: new Int32Array(new SharedArrayBuffer(8)) });
      setEnvironmentData(STATE_KEY, overlay.state);
      interceptFiles(overlay);
    }
    overlay.enter(phase);
  };
}

export function protectFilesInThread(): void {
  const state = getEnvironmentData(STATE_KEY) as OverlayState | undefined;
  if (state) interceptFiles(new Overlay(state));
}
