// The component that a template without a class is set on.
import { PACKAGE } from '../names';
import type { HostResult } from '../options';

/** An import, and the expression that needs it. Only a build knows that the run time is there to make a function. */
export function printDefinition(
  { functionName, wrapsChildren }: Pick<HostResult, 'functionName' | 'wrapsChildren'>,
  name?: string,
): [statement: string, value: string] {
  if (functionName) {
    return [
      `import { templateFunction } from '${PACKAGE}/show';`,
      `templateFunction(${JSON.stringify(functionName)}${wrapsChildren ? ', { wrapsChildren: true }' : ''})`,
    ];
  }
  return [
    "import templateOnly from '@ember/component/template-only';",
    `templateOnly(${name ? `undefined, ${JSON.stringify(name)}` : ''})`,
  ];
}
