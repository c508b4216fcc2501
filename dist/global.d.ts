import type { Timer } from './index.js';

declare global {
  var timer: Timer;
}
