/* sample { html: ['<p title="p">a<b title="b"></b></p>'] } */
/** @jsx titled */
import { createElement } from 'react';
export const titled = (type: string, props: object, ...children: unknown[]) =>
  createElement(type, { ...props, title: type }, ...children);
export default () => (
  <p>
    a<b />
  </p>
);
