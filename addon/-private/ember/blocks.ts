// A block from Ember, as a prop.
import { jsx } from '../elements/element';
import { type Block, BLOCK_NAME } from '../values';
import type { EmberRoot } from './root';

export const YIELD = Symbol('yield');

export const blockOf = (root: EmberRoot, name: string): Block =>
  Object.assign((...params: unknown[]) => jsx(YIELD, { root, name, params }), { [BLOCK_NAME]: name });
