import { format } from './api/format.ts';
import { help } from './api/help.ts';
import { sweep } from './api/sweep.ts';
import { tests } from './api/tests.ts';
import { overhead, overheadArgArray, timeAsync, timeFunction } from './api/time.ts';
import { version } from './api/version.ts';
import { watch } from './api/watch.ts';
import type { Timer } from './types/api.ts';

const timer: Timer = {
  timeFunction,
  timeAsync,
  sweep,
  watch,
  format,
  overhead,
  overheadArgArray,
  tests,
  help,
  version,
};

export default timer;
export { format, help, overhead, overheadArgArray, sweep, tests, timeAsync, timeFunction, version, watch };
