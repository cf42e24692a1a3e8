import { attempt } from '../dom/errors';
import { attachRef } from '../dom/refs';
import { currentInstance } from '../renderer/current';
import { areSame, type Deps, useKept } from './memo';

type Kind = 'insertion' | 'layout' | 'passive';
type SetUp = () => unknown;

export class Effect {
  isDue = false;
  private setUp: SetUp | undefined;
  private deps: Deps;
  /** Those of its last run. */
  private committedDeps: Deps;
  private cleanup: unknown;

  constructor(private readonly kind: Kind) {}

  prepare(setUp: SetUp, deps: Deps): void {
    this.isDue = !areSame(this.committedDeps, deps);
    this.setUp = this.isDue ? setUp : undefined;
    this.deps = deps;
  }

  cleanUp(kind: Kind, isUnmounting = false): void {
    const { cleanup } = this;
    if (kind !== this.kind || !(this.isDue || isUnmounting) || typeof cleanup !== 'function') return;
    this.cleanup = undefined;
    attempt(cleanup as SetUp);
  }

  run(kind: Kind): void {
    if (kind !== this.kind || !this.isDue) return;
    this.isDue = false;
    this.committedDeps = this.deps;
    this.cleanup = attempt(this.setUp!);
  }
}

export function useEffectOf(hook: string, kind: Kind, setUp: SetUp, deps: Deps): void {
  const instance = currentInstance(hook);
  const effect = instance.slot(hook, () => {
    const created = new Effect(kind);
    (instance.effects ??= []).push(created);
    return created;
  });
  effect.prepare(setUp, deps);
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
  latest.callback = callback;
  return (...args) => latest.callback(...args);
}
