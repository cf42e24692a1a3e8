// What `react` and `react-dom` stand for. What is refused is left out, so that `tsc` refuses it too.
import * as React from './hooks';

export * from './hooks';
export default React;

// Much React code names `React.ReactNode` and `JSX.Element` without importing them.
export as namespace React;

declare global {
  namespace JSX {
    /* eslint-disable @typescript-eslint/no-empty-object-type -- only interfaces merge with those of other packages */
    interface Element extends React.JSX.Element {}
    interface IntrinsicElements extends React.JSX.IntrinsicElements {}
  }
}
