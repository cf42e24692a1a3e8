import { warn } from '@ember/debug';
import { define } from './define';

const reported = new Set<string>();

/** `{{jsx-expect this "count" "app/templates/a.tsx:3:7: count"}}`. A development build looks for a route's mistyped names. */
export const jsxExpect = define((controller: object | undefined, name: string, place: string): undefined => {
  if (!controller || name in controller || 'unknownProperty' in controller || reported.has(place)) return;
  reported.add(place);
  warn(`${place} is not declared, and the route's controller has no such property.`, false, {
    id: 'ember-cli-jsx-templates.unknown-property',
  });
});
