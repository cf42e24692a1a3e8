// The entry of each of the threads in workers.ts.
import { isMainThread } from 'node:worker_threads';
import { worker } from 'workerpool';
import { compileBytes } from '../project/lazy';

if (!isMainThread) worker({ compileBytes });
