// Given to `--require`, so that it runs ahead of everything else in a script's process, and in each of its threads.
import { OVERLAY_VARIABLE } from '../../protocol/loading.ts';
import { protectFiles, protectThread } from './protect.ts';

const places = process.env[OVERLAY_VARIABLE];
// A child process inherits the flag, and must not take this process's copies for its own.
delete process.env[OVERLAY_VARIABLE];
if (places) protectFiles(JSON.parse(places));
else protectThread();
