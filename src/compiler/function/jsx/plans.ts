import type * as t from '@babel/types';

/** What has been decided about each piece of JSX, on the way down the file. */
export class JsxPlans {
  /** Elements that may take each other's place. They are made directly, which keeps their DOM. */
  readonly rivals = new Set<t.Node>();
  /** The conditions within a longer chain, which is searched for rivals once and as a whole. */
  readonly links = new Set<t.Node>();
  /** Elements that are printed within their parent's template. */
  readonly parts = new Set<t.Node>();
}
