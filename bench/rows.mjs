// The app that the render benchmark runs. Each table signs up in `window.tables`, with a way to change its state.
import { PACKAGE } from '../tests/support/hosts.mjs';

const cells = (select) => `<td>{row.id}</td>
  <td><a title={row.label} onClick={${select}}>{row.label}</a></td>
  <td>{row.isNew && <b>new</b>}</td>`;

const glimmerCells = (row, select) => `<td>{{${row}.id}}</td>
  <td><a title={{${row}.label}} {{on "click" ${select}}}>{{${row}.label}}</a></td>
  <td>{{#if ${row}.isNew}}<b>new</b>{{/if}}</td>`;

const template = (markup) => `<template>${markup.replace(/\n\s*/g, '')}</template>`;

const GLIMMER = `import { fn } from '@ember/helper';
  import { on } from '@ember/modifier';
  import Component from '@glimmer/component';
  import { tracked } from '@glimmer/tracking';
  const eq = (a, b) => a === b;`;

const glimmerTable = (name, body) => `export default class extends Component {
  @tracked rows = [];
  @tracked selected;
  toggle = (row) => (this.selected = row.id === this.selected ? undefined : row.id);
  signUp = (window.tables.${name} = { setRows: (rows) => (this.rows = rows), select: (id) => (this.selected = id) });
  ${template(body)}
}`;

const keyedRows = (rows, selected, select) => `<table><tbody>{{#each ${rows} key="id" as |row|}}
  <tr class={{if (eq row.id ${selected}) "selected" "plain"}}>${glimmerCells('row', `(fn ${select} row)`)}</tr>
{{/each}}</tbody></table>`;

/** A table whose rows are made of `Row`, `Cell` and `Link`. */
const tableOfParts = (parts) => `import { createElement, forwardRef, useState } from '${PACKAGE}/hooks';
  ${parts}
  export default function Table({ name }) {
    const [rows, setRows] = useState([]);
    const [selected, select] = useState();
    window.tables[name] = { setRows, select };
    return <table><tbody>{rows.map((row) => (
      <Row key={row.id} isSelected={row.id === selected}>
        <Cell>{row.id}</Cell>
        <Cell><Link title={row.label} onClick={() => select(row.id === selected ? undefined : row.id)}>{row.label}</Link></Cell>
        <Cell>{row.isNew && <b>new</b>}</Cell>
      </Row>
    ))}</tbody></table>;
  }`;

/** `element` writes an element from its tag and its class. */
const designSystem = (element) => `const classes = (...names) => names.filter(Boolean).join(' ');
  const Row = forwardRef(({ isSelected, className, ...rest }, ref) => ${element('tr', "classes('row', isSelected && 'selected', className)")});
  const Cell = forwardRef(({ className, ...rest }, ref) => ${element('td', "classes('cell', className)")});
  const Link = forwardRef(({ className, ...rest }, ref) => ${element('a', "classes('link', className)")});`;

const glimmerTableOfParts = (name, [row, cell, link], linkArguments) => `${GLIMMER}
  const Row = ${template(row)};
  const Cell = ${template(cell)};
  const Link = ${template(link)};
  ${glimmerTable(
    name,
    `<table><tbody>{{#each this.rows key="id" as |row|}}
      <Row @isSelected={{eq row.id this.selected}}>
        <Cell>{{row.id}}</Cell>
        <Cell><Link ${linkArguments}>{{row.label}}</Link></Cell>
        <Cell>{{#if row.isNew}}<b>new</b>{{/if}}</Cell>
      </Row>
    {{/each}}</tbody></table>`,
  )}`;

/** React runs these too. `name` tells the two apart. */
export const FUNCTIONS = {
  'in-design.jsx': tableOfParts(designSystem((tag, names) => `<${tag} ref={ref} className={${names}} {...rest} />`)),
  'in-calls.jsx': tableOfParts(
    designSystem((tag, names) => `createElement('${tag}', { ref, className: ${names}, ...rest })`),
  ),
  'in-wrappers.jsx': tableOfParts(`
    const Row = ({ isSelected, children }) => <tr className={isSelected ? 'selected' : 'plain'}>{children}</tr>;
    const Cell = ({ children }) => <td className="cell">{children}</td>;
    const Link = ({ title, onClick, children }) => <a title={title} onClick={onClick}>{children}</a>;`),
  'in-function.jsx': `import { useState } from '${PACKAGE}/hooks';
    export default function InFunction({ name }) {
      const [rows, setRows] = useState([]);
      const [selected, select] = useState();
      window.tables[name] = { setRows, select };
      return <table><tbody>{rows.map((row) => (
        <tr key={row.id} className={row.id === selected ? 'selected' : 'plain'}>
          ${cells('() => select(row.id === selected ? undefined : row.id)')}
        </tr>
      ))}</tbody></table>;
    }`,
  'in-memos.jsx': `import { memo, useState } from '${PACKAGE}/hooks';
    const Row = memo(function Row({ row }) {
      const [isOpen, setOpen] = useState(false);
      return <tr className={isOpen ? 'selected' : 'plain'}>${cells('() => setOpen(!isOpen)')}</tr>;
    });
    export default function InMemos({ name }) {
      const [rows, setRows] = useState([]);
      window.tables[name] = { setRows };
      return <table><tbody>{rows.map((row) => <Row key={row.id} row={row} />)}</tbody></table>;
    }`,
};

/** The name of each function's table: `design` for in-design.jsx. */
export const FUNCTION_NAMES = Object.keys(FUNCTIONS).map((file) => /in-(\w+)/.exec(file)[1]);
const GLIMMER_NAMES = ['classes', 'context', 'gjs', 'gjsDesign', 'gjsWrappers', 'template'];

export const APP = {
  'app/components/in-gjsDesign.gjs': glimmerTableOfParts(
    'gjsDesign',
    [
      '<tr class={{if @isSelected "row selected" "row"}} ...attributes>{{yield}}</tr>',
      '<td class="cell" ...attributes>{{yield}}</td>',
      '<a class="link" ...attributes>{{yield}}</a>',
    ],
    'title={{row.label}} {{on "click" (fn this.toggle row)}}',
  ),
  'app/components/in-gjsWrappers.gjs': glimmerTableOfParts(
    'gjsWrappers',
    [
      '<tr class={{if @isSelected "selected" "plain"}}>{{yield}}</tr>',
      '<td class="cell">{{yield}}</td>',
      '<a title={{@title}} {{on "click" @onClick}}>{{yield}}</a>',
    ],
    '@title={{row.label}} @onClick={{fn this.toggle row}}',
  ),
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([file, source]) => [`app/components/${file}`, source])),
  'app/components/in-gjs.gjs': `${GLIMMER}\n${glimmerTable('gjs', keyedRows('this.rows', 'this.selected', 'this.toggle'))}`,
  'app/components/in-classes.gjs': `${GLIMMER}
    class Row extends Component {
      @tracked isOpen = false;
      toggle = () => (this.isOpen = !this.isOpen);
      ${template(`<tr class={{if this.isOpen "selected" "plain"}}>${glimmerCells('@row', 'this.toggle')}</tr>`)}
    }
    ${glimmerTable('classes', '<table><tbody>{{#each this.rows key="id" as |row|}}<Row @row={{row}} />{{/each}}</tbody></table>')}`,
  'app/components/template-rows.jsx': `export default ({ rows, selected, onSelect }) => (
    <table><tbody>{rows.map((row) => (
      <tr key={row.id} className={row.id === selected ? 'selected' : 'plain'}>${cells('onSelect.bind(null, row)')}</tr>
    ))}</tbody></table>
  );`,
  'app/components/in-template.gjs': `${GLIMMER}
    import TemplateRows from './template-rows';
    ${glimmerTable('template', '<TemplateRows @rows={{this.rows}} @selected={{this.selected}} @onSelect={{this.toggle}} />')}`,

  // Between the provider and its readers stands an Ember template, so each of them has to find it.
  'app/components/context-parts.jsx': `import { createContext, useContext } from '${PACKAGE}/hooks';
    const Unit = createContext('none');
    export const Provide = ({ children }) => <Unit value="km">{children}</Unit>;
    export const Reader = ({ row }) => <a>{row.label}{useContext(Unit)}</a>;`,
  'app/components/in-context.gjs': `${GLIMMER}
    import { Provide, Reader } from './context-parts';
    const readers = ${template('<table><tbody>{{#each @rows key="id" as |row|}}<tr><td><Reader @row={{row}} /></td></tr>{{/each}}</tbody></table>')};
    ${glimmerTable(
      'context',
      `{{#if this.selected}}<Provide><readers @rows={{this.rows}} /></Provide>
      {{else if this.rows}}<Provide><readers @rows={{this.rows}} /></Provide>{{/if}}`,
    )}`,

  'app/templates/application.gjs': `import { run } from '@ember/runloop';
    ${[...FUNCTION_NAMES, ...GLIMMER_NAMES].map((name) => `import In_${name} from '../components/in-${name}';`).join('\n')}
    Object.assign(window, { tables: {}, inEmber: run });
    ${template([...FUNCTION_NAMES, ...GLIMMER_NAMES].map((name) => `<In_${name} @name="${name}" />`).join(''))}`,
};

export const REACT_MAIN = `import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  ${FUNCTION_NAMES.map((name) => `import In_${name} from './in-${name}';`).join('\n')}
  window.inReact = flushSync;
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() => root.render(<>${FUNCTION_NAMES.map((name) => `<In_${name} name="react ${name}" />`).join('')}</>));`;
