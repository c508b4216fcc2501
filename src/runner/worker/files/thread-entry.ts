// Given to `node --require`, so that each thread which a script starts runs it first.
import { protectFilesInThread } from './protect.ts';

protectFilesInThread();
