// A build spends most of its time in the app's Babel, on one core. So in a large app our own part runs on the others.
import os from 'node:os';
import type { Pool } from 'workerpool';
import type { Compiler } from '../project/app';
import { compileBytes } from '../project/lazy';

/** A thread takes about as long to start as this many files take to compile. */
const FILES_BEFORE_THREADS = 50;
/** More would only wait for the app's Babel. */
const MOST_THREADS = 2;

export class Workers {
  private pool: Pool | undefined;
  private count = 0;
  private readonly script = require.resolve('./compile-worker');
  /** A thread cannot run the TypeScript of a checkout. */
  private readonly threads = this.script.endsWith('.js') ? Math.min(MOST_THREADS, os.availableParallelism() - 1) : 0;

  readonly compile: Compiler = async (bytes, options) => {
    if (!this.threads || ++this.count <= FILES_BEFORE_THREADS) return compileBytes(bytes, options);
    const { pool } = require('workerpool') as typeof import('workerpool');
    this.pool ??= pool(this.script, { maxWorkers: this.threads, workerType: 'thread' });
    // An error loses its class on the way from a thread, so it is had again here.
    return this.pool.exec('compileBytes', [bytes, options]).catch(() => compileBytes(bytes, options));
  };

  async stop(): Promise<void> {
    const { pool } = this;
    this.pool = undefined;
    this.count = 0;
    await pool?.terminate();
  }
}
