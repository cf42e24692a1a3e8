import { attachRef, type Cleanup } from '../dom/refs';
import { attemptFor } from './errors';
import type { Instance, Phase } from './instance';

/** The `ref` of an element or of a class. */
export class AttachedRef {
  private attached: unknown;
  private cleanup: Cleanup | undefined;

  constructor(private readonly instance: Instance) {}

  commit(phase: Phase, ref: unknown, value: unknown): void {
    if (ref === this.attached) return;
    if (phase === 'cleanUpLayout') this.detach();
    if (phase !== 'layout' || !ref || !value) return;
    this.attached = ref;
    // A callback that threw is still told when its element goes.
    this.cleanup = attemptFor(this.instance, () => attachRef(ref, value)) ?? (() => attachRef(ref, null));
  }

  detach(): void {
    const { cleanup } = this;
    this.attached = this.cleanup = undefined;
    if (cleanup) attemptFor(this.instance, cleanup);
  }
}
