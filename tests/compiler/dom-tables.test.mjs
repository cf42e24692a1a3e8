// The run time's tables are written out, to keep it small. A kept library says what they should hold.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, svg } from 'property-information';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { load } from '../../load.js';
import { reactName } from '../support/generated-attributes.mjs';

const { attributeName, isBooleanAttribute } = load('../addon/-private/dom/attributes');
const { cssProperty, cssValue } = load('../addon/-private/dom/style');

const isAttribute = ({ attribute }) => !/^(on|aria-|style$)/.test(attribute);
const byReact = (tag, props) => renderToStaticMarkup(createElement(tag, props));

test('each SVG prop has the attribute name that React gives it', (t) => {
  t.mock.method(console, 'error', () => {});
  for (const prop of Object.values(svg.property).filter(isAttribute).map(reactName)) {
    assert.equal(attributeName(prop), /^<g ([^=]+)/.exec(byReact('g', { [prop]: '1' }))?.[1], prop);
  }
});

test('each flag is one in HTML', () => {
  const flags = Object.values(html.property).filter(({ attribute }) => isBooleanAttribute(attribute));
  assert.ok(flags.length > 20);
  assert.deepEqual(
    flags.filter((info) => !info.boolean && !info.overloadedBoolean),
    [],
  );
});

test('each CSS property gets the unit that React gives it', async () => {
  const { readFile } = await import('node:fs/promises');
  const types = await readFile(new URL('../../node_modules/csstype/index.d.ts', import.meta.url), 'utf8');
  const keys = new Set([...types.matchAll(/^ {2}((?!ms[A-Z])[a-z][a-zA-Z]+)\?: Property\./gm)].map(([, key]) => key));
  assert.ok(keys.size > 400);
  for (const key of keys) {
    const property = cssProperty(key);
    assert.equal(`<p style="${property}:${cssValue(property, 2)}"></p>`, byReact('p', { style: { [key]: 2 } }));
  }
});
