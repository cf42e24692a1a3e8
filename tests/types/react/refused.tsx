// What the build refuses does not type-check either.
import React, { Fragment, useRef } from 'react';
// @ts-expect-error FastBoot hydrates
import { hydrateRoot } from 'react-dom/client';
// @ts-expect-error FastBoot renders on the server
import { renderToString } from 'react-dom/server';

const Later = async () => <p />;

export const rejected = [
  hydrateRoot,
  renderToString,
  // @ts-expect-error refused
  React.ViewTransition,
  // @ts-expect-error refused
  React.cache,
  // @ts-expect-error an async component
  <Later />,
  // @ts-expect-error a promise as a child
  <p>{Later()}</p>,
  // @ts-expect-error a fragment has no ref
  <Fragment ref={useRef(null)} />,
];
