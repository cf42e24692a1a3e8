// Sets a template on the class that another file exports. Lines keep their numbers, so source maps stay right.
import type * as t from '@babel/types';
import { CompileError } from '../compiler/shared/errors/compile-error';
import { parse } from '../compiler/shared/parse/parse';

const COMPONENT = 'Component_$';

/** The source with its default export reachable by a name, and that name. */
function nameDefaultExport(source: string, program: t.Program): [source: string, name: string] | undefined {
  const splice = (start: number, end: number, text: string) => source.slice(0, start) + text + source.slice(end);
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      if (declaration.type === 'ClassDeclaration') {
        if (declaration.id) return [source, declaration.id.name];
        const at = source.indexOf('class', declaration.decorators?.at(-1)?.end ?? declaration.start!) + 'class'.length;
        return [splice(at, at, ` ${COMPONENT}`), COMPONENT];
      }
      const renamed = splice(
        statement.start!,
        source.indexOf('default', statement.start!) + 'default'.length,
        `const ${COMPONENT} =`,
      );
      return [`${renamed}\n;export default ${COMPONENT};`, COMPONENT];
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const specifier = statement.specifiers.find(
      ({ exported }) => exported.type === 'Identifier' && exported.name === 'default',
    );
    if (specifier?.type !== 'ExportSpecifier') continue;
    if (!statement.source) return [source, specifier.local.name];
    // A class from elsewhere may have a template of its own, which others rely on.
    const imported = `import { ${specifier.local.name} as Base_$ } from ${JSON.stringify(statement.source.value)};`;
    const renamed = splice(specifier.start!, specifier.end!, `${specifier.local.name} as Base_$`);
    return [`${renamed}\n;${imported}\nexport default class ${COMPONENT} extends Base_$ {}`, COMPONENT];
  }
  return undefined;
}

/** `template` is the specifier of a module whose default export is the template. */
export function pairClass(source: string, filename: string, template: string, templateName: string): string {
  const file = { filename, source };
  const named = nameDefaultExport(source, parse(file).program);
  if (!named) throw new CompileError('paired-class', file, 0, [templateName]);
  const [code, name] = named;
  return `${code}
;import { setComponentTemplate as setTemplate_$ } from '@ember/component';
import template_$ from ${JSON.stringify(template)};
export * from ${JSON.stringify(template)};
setTemplate_$(template_$, ${name});
`;
}
