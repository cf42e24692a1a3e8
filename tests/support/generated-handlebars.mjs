// Seeded Handlebars, and awkward values to render it with. Each file holds many cases, with an <hr> between them.
import fc from 'fast-check';
import { draw } from './generated.mjs';

const FILES = Number(process.env.TEMPLATES ?? 3);
const CASES = 20;

const VALUES = [
  ...['0', '1', '-2.5', 'NaN', "''", "' '", "'0'", "'text'", "'<b>&amp;'", 'true', 'false', 'null', 'undefined'],
  ...[
    '[]',
    '[0]',
    "['x', 'y', 'x']",
    '[[], false]',
    "{ x: 1, y: [], 'first-name': 'Ann' }",
    '{ x: { x: 0 }, y: false }',
  ],
];
const LISTS = [
  ...[
    'null',
    'undefined',
    'false',
    '[]',
    "['p', 'q']",
    "['q', 'r', 'p']",
    '[0, false, null]',
    'new Set()',
    "new Set(['q', 'p'])",
  ],
  ...["[{ id: 1, x: 'a' }, { id: 2, x: [] }]", "[{ id: 2, x: 'b' }, { id: 3 }]"],
];
const TABLES = ['null', '{}', '{ a: 1, b: 0 }', '{ b: 0, c: [] }', "new Map([['a', 1], ['d', '']])"];

const one = fc.constantFrom;
const shaped = (...parts) => {
  const print = parts.pop();
  return fc.tuple(...parts).map((values) => print(...values));
};

/** Outside any block that names it, a block parameter is replaced by an argument. */
const withParams = (text) => text.replace(/\$(item|default|first-name)\b/g, '$1');
const withoutParams = (text) => text.replace(/\$(item|default|first-name)\b/g, '@a');
const binding = (name, text) => text.replaceAll(`$${name}`, withParams(`$${name}`));

const { nodes } = fc.letrec((tie) => {
  const [value, test, body] = [tie('value'), tie('value'), tie('nodes')];
  const path = shaped(
    one('@a', '@b', '@show', '$item', '$default', '$first-name'),
    one('', '', '', '.x', '.y', '.x.x', '.length', '.first-name'),
    (head, tail) => head + tail,
  );
  const mustache = value.map((text) => `{{${text.replace(/^\((.*)\)$/, '$1')}}}`);
  const space = one('', '', ' ', '\n', '\n    ');
  const otherwise = fc.option(
    body.map((text) => `{{else}}${text}`),
    { nil: '', freq: 2 },
  );
  const attribute = fc.oneof(
    shaped(one('title', 'class', 'id', 'data-x', 'aria-label', 'lang'), mustache, (name, given) => ` ${name}=${given}`),
    shaped(
      one('title', 'class', 'data-x', 'aria-label'),
      one('', '', 'a ', '`${&quot;'),
      fc.array(mustache, { minLength: 1, maxLength: 2 }),
      (name, text, parts) => ` ${name}="${text}${parts.join('')}"`,
    ),
    one(
      '',
      ' class="a  b"',
      ' tabindex="0"',
      ' data-empty',
      ' style="color:red;margin-top: 0"',
      ' title="&lt;\'&amp;amp;"',
      ' key="k"',
    ),
  );
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      { arbitrary: path, weight: 6 },
      one('"word"', '""', '0', '2', 'true', 'false', 'null'),
      shaped(
        one('if', 'unless'),
        test,
        value,
        fc.option(value, { nil: '' }),
        (name, ...rest) => `(${name} ${rest.join(' ').trim()})`,
      ),
      shaped(one('and', 'or', 'eq', 'not-eq', 'concat'), value, value, (...parts) => `(${parts.join(' ')})`),
      shaped(one('not', 'is-empty', 'array'), value, (...parts) => `(${parts.join(' ')})`),
      shaped(path, one('"x"', '"x.x"', '0', '@key'), (from, key) => `(get ${from} ${key})`),
      value.map((field) => `(get (hash x=${field}) "x")`),
    ),
    node: fc.oneof(
      { maxDepth: 4, depthSize: 'medium', depthIdentifier: 'markup' },
      mustache,
      one(
        'word',
        'two  words',
        '&nbsp;',
        '{ "a" } &gt;',
        '// no comment',
        '{{! note }}',
        '<!-- */ -->',
        '<br>',
        '{{~@b~}}',
        '\\{{a}} ',
      ),
      shaped(space, mustache, space, (before, given, after) => `<pre>${before}<b> a  b</b>${given}${after}</pre>`),
      mustache.map((given) => `<Hbs::Parts::First @value=${given} />`),
      shaped(
        one('disabled', 'readonly', 'required', 'value', 'placeholder'),
        mustache,
        (name, given) => `<input ${name}=${given}>`,
      ),
      shaped(
        one('div', 'span', 'b', 'button', 'section'),
        attribute,
        body,
        (tag, given, inside) => `<${tag}${given}>${inside}</${tag}>`,
      ),
      shaped(
        one('if', 'unless'),
        test,
        body,
        otherwise,
        (name, given, inside, other) => `{{#${name} ${given}}}${inside}${other}{{/${name}}}`,
      ),
      shaped(
        test,
        body,
        test,
        body,
        otherwise,
        (a, first, b, second, other) => `{{#if ${a}}}${first}{{else if ${b}}}${second}${other}{{/if}}`,
      ),
      shaped(
        one('@list', '@list key="@index"', '(array @a @b)'),
        body,
        otherwise,
        (list, row, other) => `{{#each ${list} as |item at|}}{{at}}${binding('item', row)}${other}{{/each}}`,
      ),
      shaped(
        body,
        otherwise,
        (row, other) =>
          `{{#each-in @table as |default item|}}${binding('default', binding('item', row))}${other}{{/each-in}}`,
      ),
      shaped(
        one('item', 'default', 'first-name'),
        value,
        body,
        (name, given, inside) => `{{#let ${given} as |${name}|}}${binding(name, inside)}{{/let}}`,
      ),
      shaped(
        one('Box', 'Label'),
        attribute,
        mustache,
        body,
        (tag, given, arg, inside) =>
          `<Hbs::Parts::${tag}${given} @value=${arg} as |item|>${binding('item', inside)}</Hbs::Parts::${tag}>`,
      ),
    ),
    nodes: shaped(
      space,
      fc.array(
        shaped(tie('node'), space, (node, after) => node + after),
        { maxLength: 3, depthIdentifier: 'markup' },
      ),
      (before, all) => before + all.join(''),
    ),
  };
});

const props = shaped(
  one(...VALUES),
  one(...VALUES),
  one(...VALUES),
  one("'x'", "'x.x'", "'length'"),
  one(...LISTS),
  one(...TABLES),
  (a, b, show, key, list, table) => `{ a: ${a}, b: ${b}, show: ${show}, key: ${key}, list: ${list}, table: ${table} }`,
);

export const generatedHandlebars = Object.fromEntries(
  Array.from({ length: FILES }, (_, index) => {
    const [first, ...later] = draw(props, 12, 700 + index);
    const header = `{{!-- sample { since: '3.28', props: ${first}, steps: [${later.map((each) => `{ props: ${each} }`).join(', ')}] } --}}`;
    const cases = draw(
      nodes.filter((text) => text.trim()),
      CASES,
      800 + index,
    ).map(withoutParams);
    return [
      `components/hbs/generated-${index}.hbs`,
      `${header}\n${cases.map((text) => `<div>${text}</div>`).join('\n<hr>\n')}\n`,
    ];
  }),
);
