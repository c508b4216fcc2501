import type { Timer } from './index.cjs';

declare global {
  var timer: Timer;
}
