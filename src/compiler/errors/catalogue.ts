/** `$1` and `$2` in an entry stand for the details that the error is raised with. */
export interface Entry {
  cause: string;
  instead: string;
}

/** Every refusal. The codes are public; docs/errors.md is written from this table. */
export const CATALOGUE = {
  'invalid-encoding': {
    cause: 'This file is not valid $1.',
    instead: 'Save it as UTF-8, or as UTF-16 with a byte-order mark.',
  },
  'syntax-error': {
    cause: '$1',
    instead: 'Correct the syntax. Types belong in a .tsx file.',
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
  'template-as-value': {
    cause: '`$1` is the template of a route or a paired class, so it is not a component by itself.',
    instead: 'Invoke the component by the name of its file, or move the shared JSX to another component.',
  },
  'unsupported-hook': {
    cause: '`$1` is a hook, and only `useState` is supported.',
    instead:
      'Use a modifier or `ref={callback}` for effects and elements, a service for context and shared state, ' +
      'and a `const` or a getter for derived values. For a hook of your own, call `useState` in the component itself.',
  },
  'misplaced-state': {
    cause: '`useState` works only as a declaration at the top of a component, before any `return`.',
    instead:
      'Write `const [value, setValue] = useState(…)` there. For shared logic, use a service or a class with `@tracked`.',
  },
  'unsupported-react': {
    cause: "React's `$1` is not available: there is no React at run time.",
    instead: 'Use a service for context, `<InElement>` for portals, and a plain `ref` prop in place of `forwardRef`.',
  },
  'react-class': {
    cause: '$1 belongs to React class components.',
    instead:
      "Extend `Component` from '@glimmer/component', with `@tracked` fields for state and modifiers for lifecycles.",
  },
  'async-component': {
    cause: 'An async or generator function cannot render JSX.',
    instead: 'Load the data in a route or a class, and pass it as a prop.',
  },
  loop: {
    cause: 'A loop cannot run in the body of a component.',
    instead: 'Use `.map()` or `Array.from()`, or move the loop to a function that returns plain data.',
  },
  mutation: {
    cause: '$1 changes a value that rendering depends on.',
    instead:
      'Copy and change it in one expression (`[...items].sort()`), build it in a function that returns plain data, ' +
      'or keep it in `useState` or a `@tracked` field.',
  },
  'side-effect': {
    cause: 'This runs only for its effect, and the body of a component is not run from top to bottom.',
    instead:
      'If it computes a value, move it to a function that returns that value. ' +
      'Otherwise move it to an event handler, a modifier or `ref={callback}`.',
  },
  'unsupported-syntax': {
    cause: '$1 is not supported in the body of a component.',
    instead: 'Use `const`, `if` and `switch`, or move it to a function that holds no JSX.',
  },
  'unsupported-typescript': {
    cause: '$1 is TypeScript that cannot simply be erased.',
    instead: 'Write it as plain JavaScript, or move it to a .ts file.',
  },
  'circular-variable': {
    cause: '`$1` is used in its own definition.',
    instead: 'Declare it as a plain function, or move it out of the component.',
  },
  'jsx-out-of-sight': {
    cause: 'This JSX goes where the compiler cannot see it rendered.',
    instead: 'Render it in place, keep it in a local `const`, or make it a component with a capitalised name.',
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
  },
  'recursive-jsx': {
    cause: 'This function returns JSX and calls itself.',
    instead: 'Give it a capitalised name at the top of the file, and use it as a component: `<Tree node={child} />`.',
  },
  'component-called': {
    cause: '`$1` is a component, and cannot be called as a function.',
    instead: 'Write `<$1 />`.',
  },
  'helper-in-javascript': {
    cause: '`$1` is not declared, and code that runs as JavaScript cannot call a helper or a keyword.',
    instead: 'Import the function, write `this.$1(…)`, or call it outside and keep the result in a `const`.',
  },
  'component-spread': {
    cause: 'Ember must know the names of a component’s arguments, so only an object literal can be spread on it.',
    instead: 'Name each prop, pass the object as one prop, or forward HTML attributes with `attributes`.',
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
  },
} satisfies Record<string, Entry>;

export type ErrorCode = keyof typeof CATALOGUE;
