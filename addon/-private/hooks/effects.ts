import { attachRef } from '../dom/refs';
import { currentInstance, currentRender } from '../reconciler/current';
import { attemptFor } from '../reconciler/errors';
import type { FunctionInstance } from '../reconciler/instances/function';
import { areSame, type Deps, useKept } from './memo';

type Kind = 'insertion' | 'layout' | 'passive';
type SetUp = () => unknown;

export class Effect {
  /** What the latest render gave it, which may yet be thrown away. */
  renderedSetUp: SetUp | undefined;
  renderedDeps: Deps;
  deps: Deps;
  private setUp: SetUp | undefined;
  private isDue = false;
  private cleanup: unknown;

  constructor(
    private readonly instance: FunctionInstance,
    private readonly kind: Kind,
  ) {}

  /** Says whether it has to run. */
  takeRendered(): boolean {
    this.isDue ||= !areSame(this.deps, this.renderedDeps);
    this.setUp = this.renderedSetUp;
    this.deps = this.renderedDeps;
    return this.isDue;
  }

  cleanUpIfDue(kind: Kind): void {
    const { cleanup } = this;
    if (kind !== this.kind || !this.isDue || typeof cleanup !== 'function') return;
    this.cleanup = undefined;
    attemptFor(this.instance, cleanup as SetUp);
  }

  /** Says whether the component's next effect may run. As in React, none does after one that throws. */
  runIfDue(kind: Kind): boolean {
    if (kind !== this.kind || !this.isDue) return true;
    this.isDue = false;
    return !!attemptFor(this.instance, () => ((this.cleanup = this.setUp!.call(undefined)), true));
  }

  disconnect(kind: Kind): void {
    if (kind === this.kind) this.isDue = true;
    this.cleanUpIfDue(kind);
  }
}

export function useEffectOf(hook: string, kind: Kind, setUp: SetUp, deps: Deps): void {
  const instance = currentInstance(hook) as FunctionInstance;
  const effect = instance.slot(hook, () => {
    const created = new Effect(instance, kind);
    (instance.effects ??= []).push(created);
    return created;
  });
  effect.renderedSetUp = setUp;
  effect.renderedDeps = deps;
}

export const useEffect = (setUp: SetUp, deps?: Deps): void => useEffectOf('useEffect', 'passive', setUp, deps);

export const useLayoutEffect = (setUp: SetUp, deps?: Deps): void =>
  useEffectOf('useLayoutEffect', 'layout', setUp, deps);

export const useInsertionEffect = (setUp: SetUp, deps?: Deps): void =>
  useEffectOf('useInsertionEffect', 'insertion', setUp, deps);

export function useImperativeHandle(ref: unknown, create: () => unknown, deps?: Deps): void {
  useEffectOf('useImperativeHandle', 'layout', () => ref && attachRef(ref, create()), deps && [...deps, ref]);
}

export function useEffectEvent(callback: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown {
  const latest = useKept('useEffectEvent', () => ({ callback }));
  currentRender().assign(latest, { callback });
  return (...args) => latest.callback(...args);
}
