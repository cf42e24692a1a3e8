import type * as t from '@babel/types';

/** The JSX in a hole that is printed in place: the rows of a `.map()`, or the branches of a condition. */
export interface InPlace {
  kind: 'each' | 'oneOf';
  elements: t.JSXElement[];
}

/** What has been decided about each piece of JSX, on the way down the file. */
export class JsxPlans {
  /** Elements that may take each other's place. They take the general path, which keeps their DOM. */
  readonly rivals = new Set<t.Node>();
  /** Elements that are printed within their parent's template: as its child, or in one of its holes. */
  readonly parts = new Set<t.Node>();
  readonly rows = new Set<t.Node>();
  /** By the expression of the hole. */
  readonly inPlace = new Map<t.Node, InPlace>();
}
