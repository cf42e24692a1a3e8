// The package's other exports are compiled away, and have only types: see types/index.d.ts.

export function asComponent<T>(component: T): T {
  return component;
}
