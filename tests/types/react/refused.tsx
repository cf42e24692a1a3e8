// What the build refuses does not type-check either.
import React, { createContext, Fragment, use, useRef } from 'react';
import ReactDOM from 'react-dom';
// @ts-expect-error Ember starts the app
import { createRoot } from 'react-dom/client';

const Later = async () => <p />;

export const rejected = [
  createRoot,
  // @ts-expect-error refused
  React.Suspense,
  // @ts-expect-error refused
  React.lazy,
  // @ts-expect-error refused
  React.Activity,
  // @ts-expect-error refused
  React.ViewTransition,
  // @ts-expect-error refused
  React.useActionState,
  // @ts-expect-error refused
  React.useOptimistic,
  // @ts-expect-error refused
  ReactDOM.useFormStatus,
  // @ts-expect-error refused
  React.Component,
  // @ts-expect-error refused
  React.PureComponent,
  // @ts-expect-error it takes only a context
  use(Promise.resolve(createContext(1))),
  // @ts-expect-error an async component
  <Later />,
  // @ts-expect-error a promise as a child
  <p>{Later()}</p>,
  // @ts-expect-error a fragment has no ref
  <Fragment ref={useRef(null)} />,
];
