// The entry of the two scripts. The build wraps them in a function, whose own text then starts the worker.
import { install } from './api/install.ts';
import { serve } from './api/move/worker.ts';
import library from './index.ts';

declare const IS_WORKER: boolean | undefined;

if (IS_WORKER) serve();
else install(library);
