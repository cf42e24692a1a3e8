/** `$1` and `$2` in an entry stand for the details that the error is raised with. */
export interface Entry {
  cause: string;
  instead: string;
  /** A function can do it, so it is refused only where the file must be a template. */
  onlyTemplates?: true;
}

/** Every refusal. The codes are public; docs/errors.md is written from this table. */
export const CATALOGUE = {
  'invalid-encoding': {
    cause: 'This file is not valid $1.',
    instead: 'Save it as UTF-8, or as UTF-16 with a byte-order mark.',
  },
  'syntax-error': {
    cause: '$1',
    instead: 'Correct the syntax. $2',
  },
  'too-large': {
    cause: 'This file is longer than $1 characters.',
    instead: 'Split it into components, and import large data from a .js or .json file.',
  },
  'too-deep': {
    cause: 'This nests more than $1 levels deep.',
    instead: 'Move the inner part to a component, or the expression to a function in a .js file.',
  },
  'output-too-large': {
    cause: 'The template grows past the size limit, because JSX is copied to each place that uses it.',
    instead: 'Make the repeated JSX a component.',
    onlyTemplates: true,
  },
  'no-template': {
    cause: 'This file has no template.',
    instead: 'Default-export a function that returns JSX, or rename the file to .js or .ts.',
  },
  'ambiguous-template': {
    cause: 'More than one thing in this file could be its template.',
    instead: 'Mark one with `export default`, and put other JSX inside it or in a component.',
  },
  'needs-javascript': {
    cause: '$1 needs JavaScript at run time, which a .hbs file cannot hold.',
    instead: 'Keep the file as JSX, or move this code to the paired class or to a helper.',
  },
  'no-template-tag': {
    cause: '$1 has no counterpart in a .gts or .gjs file.',
    instead: '$2',
  },
  'ember-too-old': {
    cause: '$1 needs Ember $2 or later.',
    instead: 'Upgrade Ember, or use plain arguments and move JavaScript to the paired class.',
  },
  'two-templates': {
    cause: 'This file and $1 claim the same template.',
    instead: 'Delete or rename one of them.',
  },
  'two-classes': {
    cause: 'This template gets `this` from its paired class or controller, so it cannot be a class with members too.',
    instead: 'Export a function, and move the members to that class.',
  },
  'paired-class': {
    cause: 'This file has no default export of its own to pair with $1.',
    instead: 'Default-export the component class, or rename one of the two files.',
  },
  'unsupported-hook': {
    cause: '`$1` is a hook, and $2.',
    instead: 'Import it, and call it at the top of a function component. A class has `@tracked` fields and modifiers.',
  },
  'unsupported-react': {
    cause: "React's `$1` is not supported.",
    instead: '$2',
  },
  'service-in-function': {
    cause: '`$1` is a decorator for classes, and gives a function no service.',
    instead: "Write `const cart = useService('cart')`, with `useService` from 'ember-cli-jsx-templates/hooks'.",
  },
  'react-class': {
    cause: "$1 belongs to React's class components, and this class does not extend React's `Component`.",
    instead:
      "Extend `Component` from 'react', or extend the one from '@glimmer/component' and use `this.args` and `@tracked` fields.",
  },
  'async-component': {
    cause: 'An async or generator function cannot render JSX.',
    instead: 'Load the data in a route and pass it as a prop, or load it in `useEffect` and keep it in state.',
  },
  'await-in-template': {
    cause: 'This JSX is a template, which renders more than once and cannot wait for a promise.',
    instead: 'Await the value before the JSX, keep it in a variable, and use that variable here.',
  },
  loop: {
    cause: 'A loop cannot run in a template.',
    instead: 'Use `.map()` or `Array.from()`, or move the loop to a function that returns plain data.',
    onlyTemplates: true,
  },
  mutation: {
    cause: '$1 changes a value, which a template cannot do.',
    instead:
      'Copy and change it in one expression (`[...items].sort()`), build it in a function that returns plain data, ' +
      'or keep it in a `@tracked` field.',
    onlyTemplates: true,
  },
  'side-effect': {
    cause: 'This runs only for its effect, and a template is not run from top to bottom.',
    instead:
      'If it computes a value, move it to a function that returns that value. ' +
      'Otherwise move it to an event handler, a modifier or `ref={callback}`.',
    onlyTemplates: true,
  },
  'unsupported-syntax': {
    cause: '$1 is not supported in a template.',
    instead: 'Use `const`, `if` and `switch`, or move it to a function that holds no JSX.',
    onlyTemplates: true,
  },
  'unsupported-typescript': {
    cause: 'This TypeScript cannot be compiled one file at a time: $1',
    instead: 'Use `import` and `export`, and `const` within a namespace.',
  },
  'circular-variable': {
    cause: '`$1` is used in its own definition.',
    instead: 'Declare it as a plain function, or move it out of the component.',
    onlyTemplates: true,
  },
  'jsx-out-of-sight': {
    cause: 'A template can hold JSX only where the compiler sees it rendered.',
    instead: 'Render it in place, keep it in a local `const`, or make it a component with a capitalised name.',
    onlyTemplates: true,
  },
  'not-renderable': {
    cause: '$1 cannot be rendered.',
    instead: 'Call the function, write `<Component />`, or render a property of the object.',
  },
  'children-as-value': {
    cause:
      '`children` is a block here, so it can be rendered, called or tested, but not inspected or passed as a prop.',
    instead:
      'Pass data as a prop. To place children in another prop, write it as a function: `header={() => <h1>{children}</h1>}`.',
    onlyTemplates: true,
  },
  'recursive-jsx': {
    cause: 'This function returns JSX and calls itself.',
    instead: 'Give it a capitalised name at the top of the file, and use it as a component: `<Tree node={child} />`.',
    onlyTemplates: true,
  },
  'component-called': {
    cause: '`$1` is a component, and cannot be called as a function.',
    instead: 'Write `<$1 />`.',
    onlyTemplates: true,
  },
  'helper-in-javascript': {
    cause: '`$1` is not declared, so it is a helper, and a helper can be called only while a component renders.',
    instead:
      'Import the function, write `this.$1(…)` or `window.$1(…)`, or call it in the body and keep the result in a `const`.',
  },
  'component-spread': {
    cause: 'A template must name a component’s arguments, so only an object literal can be spread on it.',
    instead: 'Name each prop, pass the object as one prop, or forward HTML attributes with `attributes`.',
    onlyTemplates: true,
  },
  'unknown-name': {
    cause: 'Nothing in this file declares `$1`, and the app has no $2 named "$3".',
    instead: 'Correct the name, or import what you mean. Read a global from `window`, or `declare` it.',
  },
  'invalid-name': {
    cause: '`$1` cannot be the name of $2 in Ember.',
    instead: 'Choose another name that starts with a lower-case letter, and has only letters, digits and hyphens.',
  },
  'invalid-tag': {
    cause: 'This tag is neither an element nor a component.',
    instead: 'Use a tag name or a component. To render JSX held in a variable, write `{name}`.',
  },
  'invalid-children': {
    cause: '$1 cannot have children.',
    instead: 'Remove them, or put them beside it.',
  },
  'invalid-usage': {
    cause: '`$1` cannot be used like this.',
    instead: 'Write $2.',
  },
  'unsupported-key': {
    cause: 'The compiler cannot compute this `key` apart from its row.',
    instead: 'Use a property of the item, as in `key={item.id}`, or write the key directly in the `.map()` callback.',
    onlyTemplates: true,
  },
  'not-convertible': {
    cause: 'This cannot be converted to JSX. $1',
    instead: '$2',
  },
} satisfies Record<string, Entry>;

export type ErrorCode = keyof typeof CATALOGUE;

export const isLimitOfTemplates = (code: ErrorCode): boolean => 'onlyTemplates' in CATALOGUE[code];
