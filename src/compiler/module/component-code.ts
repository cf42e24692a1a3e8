// One component as JavaScript: its template, with a scope, and the code extracted from it.
import type * as t from '@babel/types';
import type { Extraction, Unit } from '../cast/unit';
import type { FreeName, Template } from '../ir';
import { camelize, PACKAGE } from '../names';
import { printTemplate } from '../print/print';
import { copy, edit, type Piece } from './code';
import { eraseTypes } from './erase-types';

const SOURCES: Record<string, string> = {
  precompileTemplate: '@ember/template-compilation',
  setComponentTemplate: '@ember/component',
  templateOnly: '@ember/component/template-only',
};
const NEEDS_MODULES = /^(jsx(State|On|Args|AsHelper|Identity|KnownTag)|componentWithArgs)$/;

/** The imports that generated code asks for. */
export class GeneratedImports {
  private readonly names = new Set<string>();

  constructor(private readonly suffix: string) {}

  use(name: string): string {
    this.names.add(name);
    return name + this.suffix;
  }

  toString(): string {
    const bySource = new Map<string, string[]>();
    for (const name of this.names) {
      const source = SOURCES[name] ?? `${PACKAGE}/${NEEDS_MODULES.test(name) ? 'module-runtime' : 'runtime'}`;
      bySource.set(source, [
        ...(bySource.get(source) ?? []),
        `${name === 'templateOnly' ? 'default' : name} as ${name}${this.suffix}`,
      ]);
    }
    return [...bySource].map(([source, names]) => `import { ${names.join(', ')} } from '${source}';\n`).join('');
  }
}

function extractionCode({ name, params, node, companions, replacements }: Extraction, { file }: Unit): Piece[] {
  const start = `const ${name} = (${params.join(', ')}) => `;
  if (typeof node === 'string') return [`${start}${node};\n`];
  const source = (part: t.Node) =>
    copy({ start: part.start!, end: part.end! }, [
      ...replacements.map((found) => edit(found, { text: found.text, start: found.start })),
      ...eraseTypes(part, file),
    ]);
  if (node.type === 'ThrowStatement') return [start, '{ ', ...source(node), ' };\n'];
  if (!companions.length) return [start, '(', ...source(node), ');\n'];
  const declared = companions.flatMap((companion) => [`const ${companion.name} = `, ...source(companion.node), ';\n']);
  return [start, '{\n', ...declared, `return ${companions.find((companion) => companion.node === node)!.name};\n};\n`];
}

function templateCode(template: Template, { file }: Unit, imports: GeneratedImports): string {
  const scope = new Set<string>();
  const text = printTemplate(template, file, ({ kind, name }: FreeName) => {
    if (kind !== 'runtime' && kind !== 'lexical') return name;
    const variable = kind === 'runtime' ? imports.use(camelize(name)) : name;
    scope.add(variable);
    return variable;
  });
  const options = scope.size ? `, { scope: () => ({ ${[...scope].join(', ')} }) }` : '';
  return `${imports.use('precompileTemplate')}(${JSON.stringify(text)}${options})`;
}

/** An expression for the component. For a class that stays, it must stand in a static field. */
export function componentCode(unit: Unit, imports: GeneratedImports): Piece[] {
  const { site } = unit;
  const attach = (template: string, component: string) =>
    `${imports.use('setComponentTemplate')}(${template}, ${component})`;
  const name = JSON.stringify(unit.outline.nameOf(site));
  const templateOnly = (args = '') => `${imports.use('templateOnly')}(${args})`;

  const template = templateCode({ body: unit.root, locals: unit.locals }, unit, imports);
  const component = () =>
    site.keepsClass
      ? 'this'
      : unit.usesPropsObject
        ? `${imports.use('componentWithArgs')}()`
        : templateOnly(name && `undefined, ${name}`);
  const result = {
    text: site.role === 'component' ? attach(template, component()) : template,
    start: site.body.start!,
  };

  const declarations = [
    ...unit.extractions.flatMap((extraction) => extractionCode(extraction, unit)),
    ...[...unit.lifted].map(
      ([lifted, inner]) => `const ${lifted} = ${attach(templateCode(inner, unit, imports), templateOnly())};\n`,
    ),
  ];
  return declarations.length ? ['(() => {\n', ...declarations, 'return ', result, ';\n})()'] : [result];
}
