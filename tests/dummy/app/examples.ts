import sources from './example-sources';
import type { SourceFile } from './types';

export interface Example {
  id: string;
  title: string;
  lesson: string;
  files: SourceFile[];
}

const example = (id: string, title: string, lesson: string): Example => ({ id, title, lesson, files: sources[id] });

export const EXAMPLES = [
  example(
    'props',
    'Props',
    'Props are Ember’s arguments. A component that only shows them compiles to plain Handlebars.',
  ),
  example('lists', 'Lists', 'A call of map() becomes {{#each}}, and the key tells Ember which row is which.'),
  example(
    'blocks',
    'Blocks',
    'What you put between a component’s tags is its children. Ember calls that a block, and yields to it.',
  ),
  example(
    'state',
    'State',
    'A component with hooks stays JavaScript, and only its JSX becomes templates. Each counter has its own state.',
  ),
  example('effects', 'Effects', 'An effect runs after rendering, and the function that it returns cleans up after it.'),
  example('context', 'Context', 'A context hands a value to every component below it, however deep.'),
  example(
    'service',
    'Service',
    'useService() finds an Ember service. A component renders again when a tracked field that it read changes.',
  ),
  example('todos', 'Todo app', 'Props, lists, state and forms work together here. Double-click a todo to edit it.'),
];
