// Where hot reloading joins in. Vite's dev server fills these in, and only a development build calls them.
import type { Instance } from './instance';
import type { Render } from './render';
import type { Root } from './root';

export const hot: {
  /** For a node that `match` has refused: an instance for its component's latest version, or `match` after all. */
  instanceFor?(parent: Instance, node: unknown, match: Instance | undefined, render: Render): Instance | undefined;
  willRender?(root: Root): void;
  /** Glimmer is about to remove it. */
  willRemove?(root: Root): void;
  /** A root is about to be emptied, or a boundary to show its fallback. */
  didFail?(instance: Instance): void;
} = {};
