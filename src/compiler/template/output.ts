// A template as a .hbs file, or as a module that holds nothing else.
import type { FreeName, Node } from '../shared/ir';
import { camelize, PACKAGE } from '../shared/names';
import type { HostResult } from '../shared/options';
import { printPlain } from '../plain/print';
import { printDefinition } from '../shared/print/definition';
import { printTemplate } from '../shared/print/print';
import type { Unit } from './unit';
import { wrapsChildren } from './wraps-children';

const definitionOf = ({ functionName, root }: Unit): Pick<HostResult, 'functionName' | 'wrapsChildren'> => ({
  functionName,
  wrapsChildren: !!functionName && wrapsChildren(root),
});

export function asHandlebars(unit: Unit): HostResult {
  const { file, root, locals, keptComments, outline } = unit;
  if (file.options.readable) {
    const others = file.ast.comments?.filter((comment) => !keptComments.has(comment)) ?? [];
    const nodes = others.map(({ value, type }): Node => ({
      type: 'comment',
      text: type === 'CommentLine' ? `${value} ` : value,
    }));
    root.nodes.unshift(...nodes);
  }
  if (file.options.plain) return { kind: 'hbs', ...printPlain({ body: root, locals }, file), aliases: outline.aliases };
  return {
    kind: 'hbs',
    code: printTemplate({ body: root, locals }, file, ({ name }) => name),
    aliases: outline.aliases,
    ...definitionOf(unit),
  };
}

function exportsOf(template: string, unit: Unit): string[] {
  const { outline, site } = unit;
  const isBare = site.role !== 'component';
  const [statement, definition] = printDefinition(definitionOf(unit), outline.choice.name);
  const names = outline.aliases.map((alias) => (/^[\p{L}\w$]+$/u.test(alias) ? alias : JSON.stringify(alias)));
  return [
    ...(isBare ? [] : ["import { setComponentTemplate } from '@ember/component';", statement]),
    `const compiled = ${isBare ? template : `setComponentTemplate(${template}, ${definition})`};`,
    'export default compiled;',
    ...names.map((alias) => `export { compiled as ${alias} };`),
  ];
}

export function asModule(unit: Unit): HostResult {
  const { file, root, locals, outline } = unit;
  const imports = new Map<string, string>();
  const text = printTemplate({ body: root, locals }, file, ({ kind, name }: FreeName) => {
    if (kind !== 'runtime') return name;
    // With the prefix, `div` does not hide the element of that name.
    const variable = camelize(name.startsWith('jsx-') ? name : `jsx-${name}`);
    const specifier = variable === camelize(name) ? variable : `${camelize(name)} as ${variable}`;
    imports.set(variable, `import { ${specifier} } from '${PACKAGE}/${name === 'jsx-show' ? 'show' : 'runtime'}';`);
    return variable;
  });
  const options = imports.size ? `, { scope: () => ({ ${[...imports.keys()].join(', ')} }) }` : '';
  const lines = [
    "import { precompileTemplate } from '@ember/template-compilation';",
    ...imports.values(),
    ...exportsOf(`precompileTemplate(${JSON.stringify(text)}${options})`, unit),
  ];
  const result: HostResult = { kind: 'module', code: `${lines.join('\n')}\n`, aliases: outline.aliases };
  if (file.options.omitsMap) return result;
  // None of the source runs, so every line maps to its start.
  const mappings = lines.map(() => 'AAAA').join(';');
  const map = { version: 3 as const, sources: [file.filename], sourcesContent: [file.source], names: [], mappings };
  return { ...result, map };
}
