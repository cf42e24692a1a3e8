// The small functions that a converted file gets a copy of, where Ember's rules are not React's.

export const IMPORTS = {
  array: '@ember/helper',
  concat: '@ember/helper',
  fn: '@ember/helper',
  get: '@ember/helper',
  hash: '@ember/helper',
  htmlSafe: '@ember/template',
  modifier: 'ember-modifier',
  on: '@ember/modifier',
  TOC: '@ember/component/template-only',
};

type Write = (name: string, use: (name: string) => string) => string;

/** As a constraint, it stops TypeScript from widening `'small'` to `string`. */
const KEEPS_LITERALS = 'NonNullable<unknown> | string | number | null | undefined';

const comparison =
  (operator: string, type: string): Write =>
  (name) =>
    `const ${name} = (a: ${type}, b: ${type}) => a ${operator} b;`;

/** The properties for which a number gets no `px`. */
export const UNITLESS =
  /^--|(^|-)(opacity|flex(-grow|-shrink)?|order|z-index|zoom|scale|line-(height|clamp)|font-weight|aspect-ratio|columns|(column|iteration)-count|grid-(area|(row|column)(-start|-end)?)|tab-size|orphans|widows|stroke-\w+|image-(outset|slice|width))$/;

export const HELPERS = {
  eq: comparison('===', 'unknown'),
  neq: comparison('!==', 'unknown'),
  lt: comparison('<', 'number'),
  lte: comparison('<=', 'number'),
  gt: comparison('>', 'number'),
  gte: comparison('>=', 'number'),

  withDefault: (name) => `const ${name} = <T, D extends ${KEEPS_LITERALS}>(value: T | undefined, fallback: D) =>
    value === undefined ? fallback : value;`,

  orElse: (name) => `const ${name} = <T, D extends ${KEEPS_LITERALS}>(value: T, fallback: D) => value ?? fallback;`,

  isPresent: (name) =>
    `const ${name} = <T,>(value: T): value is NonNullable<T> => value !== null && value !== undefined;`,

  isTruthy: (name) => `// Ember's \`if\` takes an empty array for false.
    const ${name} = <T,>(value: T): value is Exclude<NonNullable<T>, false> => Boolean(value);`,

  truthy: (name) => `const ${name} = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));`,

  itemsOf: (name) => `const ${name} = <T,>(list: Iterable<T> | null | undefined | false) => Array.from(list || []);`,

  asContent: (name) => `// Ember shows a template that is a value, but Glint's type for content leaves that out.
    const ${name} = (template: unknown) => template as import('react').ReactNode;`,

  Children: (name) => `// React's functions for children, for an argument that holds one or an array of them.
    const ${name} = {
      all: (children: unknown) => [children ?? []].flat(9) as import('react').ReactNode[],
      count: (children: unknown): number => ${name}.all(children).length,
      toArray: (children: unknown): import('react').ReactNode[] =>
        ${name}.all(children).filter((child) => typeof (child ?? false) !== 'boolean'),
      map: <T,>(children: unknown, visit: (child: import('react').ReactNode, index: number) => T): T[] =>
        ${name}.all(children).map((child, index) => visit(typeof child === 'boolean' ? null : child, index)),
    };`,

  isText: (name) => `const ${name} = (value: unknown): value is string => typeof value === 'string';`,

  optional: (name) => `const ${name} = <T,>(handler: T) => handler || (() => {});`,

  toText: (name) => `const ${name} = (value: unknown) =>
    value === null || value === undefined ? undefined : \`\${value as string}\`;`,

  unlessBoolean: (name) =>
    `const ${name} = <T,>(value: T | boolean) => (typeof value === 'boolean' ? undefined : value);`,

  contents: (name) => `// Each thing that a value shows: the items of an array, and no booleans.
    function ${name}(value: unknown): import('react').ReactNode[] {
      if (Array.isArray(value)) return value.flatMap(${name});
      return typeof value === 'boolean' ? [] : [value as import('react').ReactNode];
    }`,

  isSelected: (name) => `const ${name} = (option: unknown, selection: unknown) =>
    [selection].flat().map(String).includes(String(option));`,

  css: (name, use) => `// A style object as text. Most numbers are pixels, and a value cannot add a declaration.
    function ${name}(styles: object | null | undefined) {
      const unitless = ${String(UNITLESS)};
      const declarations = Object.entries(styles ?? {}).map(([key, value]) => {
        const property = key.startsWith('--') ? key : key.replace(/[A-Z]|^ms/g, '-$&').toLowerCase();
        const unit = typeof value === 'number' && value !== 0 && !unitless.test(property) ? 'px' : '';
        const isSet = typeof value !== 'boolean' && (value ?? '') !== '';
        return isSet ? \`\${property}: \${value}\${unit}\` : '';
      });
      return ${use('htmlSafe')}(declarations.filter((text) => text && !/;(?![\\w=-]+[,;])/.test(text)).join('; '));
    }`,

  submitTo: (name) => `function ${name}(action: (data: FormData) => unknown, event: SubmitEvent) {
      if (event.defaultPrevented) return;
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      void Promise.resolve(action(new FormData(form, event.submitter))).then(() => form.reset());
    }`,

  controlled: (name, use) => `// Puts a field back when its handler leaves the value as it was.
    const ${name} = ${use('modifier')}((field: Element, [property, value]: ['value' | 'checked', unknown]) => {
      if (value === null || value === undefined || Array.isArray(value)) return;
      let timer: ReturnType<typeof setTimeout>;
      const restore = () => {
        const shown: unknown = Reflect.get(field, property);
        const isSame = shown === value || (typeof value === 'number' && shown !== '' && Number(shown) === value);
        if (!isSame) Reflect.set(field, property, value);
      };
      const afterHandlers = () => (timer = setTimeout(restore));
      restore();
      document.addEventListener('input', afterHandlers, true);
      // The next key may come before the timer does.
      document.addEventListener('keydown', restore, true);
      return () => {
        clearTimeout(timer);
        document.removeEventListener('input', afterHandlers, true);
        document.removeEventListener('keydown', restore, true);
      };
    });`,

  setAttribute: (name, use) => `// Ember would set the property of this name, which does not keep the text.
    const ${name} = ${use('modifier')}((element: Element, [name, value]: [string, unknown]) => {
      if (value === null || value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, \`\${value as string}\`);
    });`,

  setText: (name, use) => `const ${name} = ${use('modifier')}((element: Element, [text]: [string]) => {
      element.textContent = text;
    });`,

  focusIf: (name, use) =>
    `const ${name} = ${use('modifier')}((element: HTMLElement, [isWanted]: [unknown]) => {
      if (isWanted && !focused.has(element)) element.focus();
      focused.add(element);
    });
    const focused = new WeakSet<Element>();`.replaceAll('focused', `${name}Seen`),

  setRef: (name, use) => `const ${name} = ${use('modifier')}((element: Element, [ref]: [unknown]) => {
      const set = (current: Element | null): unknown =>
        typeof ref === 'function' ? Reflect.apply(ref, null, [current]) : ref && Object.assign(ref, { current });
      const cleanUp = set(element);
      return () => void (typeof cleanUp === 'function' ? Reflect.apply(cleanUp, null, []) : set(null));
    });`,

  spread: (name, use) => `// Sets an object of attributes and handlers, in React's spelling, on an element.
    const ${name} = ${use('modifier')}((element: Element, [props, ...except]: [object | null | undefined, ...string[]]) => {
      const renamed: Record<string, string> = { className: 'class', htmlFor: 'for', defaultValue: 'value', defaultChecked: 'checked', onChange: 'input', onDoubleClick: 'dblclick', onFocus: 'focusin', onBlur: 'focusout' };
      const undo = new AbortController();
      for (const [prop, value] of Object.entries(props ?? {}) as [string, unknown][]) {
        if (['children', 'key', 'ref', ...except].includes(prop)) continue;
        if (/^on[A-Z]/.test(prop)) {
          if (value) element.addEventListener(renamed[prop] ?? prop.slice(2).toLowerCase(), value as EventListener, undo);
          continue;
        }
        const name = renamed[prop] ?? (/^(stroke|fill|clip|font|text|stop)[A-Z]/.test(prop) ? prop.replace(/[A-Z]/g, '-$&').toLowerCase() : prop);
        const isFlag = typeof value === 'boolean' && !/^(aria-|data-|draggable|spellCheck|contentEditable)/.test(prop);
        const text = isFlag ? (value ? '' : null) : prop === 'style' ? ${use('css')}(value as object) : value;
        const write = (text: unknown) =>
          text === null || text === undefined ? element.removeAttribute(name) : element.setAttribute(name, \`\${text as string}\`);
        const before = element.getAttribute(name);
        write(text);
        if (/^(value|checked)$/.test(prop)) Reflect.set(element, prop, value ?? '');
        undo.signal.addEventListener('abort', () => write(before));
      }
      return () => undo.abort();
    });`,
} satisfies Record<string, Write>;

export type HelperName = keyof typeof HELPERS;
