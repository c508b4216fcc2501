// A suite lists its trials (`specs`), runs one inside the engine (`run`), and turns the results into tables.
import { copies } from './copies.js';
import { guard } from './guard.js';
import { live } from './live.js';
import { memory } from './memory.js';
import { notes } from './notes.js';
import { outside } from './outside.js';
import { real } from './real.js';
import { recordings } from './recordings.js';
import { synthetic } from './synthetic.js';
import { tiny } from './tiny.js';
import { traps } from './traps.js';
import { varied } from './varied.js';
import { watch } from './watch.js';

export const SUITES = {
  real,
  copies,
  traps,
  recordings,
  notes,
  outside,
  tiny,
  synthetic,
  guard,
  memory,
  varied,
  watch,
  live,
};

export const runTrial = (spec) => SUITES[spec.suite].run(spec);
