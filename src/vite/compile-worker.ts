// The entry of each of the threads in workers.ts.
import { worker } from 'workerpool';
import { compileBytes } from '../project/lazy';

worker({ compileBytes });
