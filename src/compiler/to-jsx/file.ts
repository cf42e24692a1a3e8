// The whole file: its imports, its constants, its types and its function.
import type { ASTv1 as G } from '@glimmer/syntax';
import { words } from '../shared/names';
import { quote } from './code';
import { type Conversion, Place } from './conversion';
import { comment, functionBody } from './jsx';
import { tagFor } from './names';
import type { ToJsxOptions } from './options';
import { printShape } from './shapes';
import { statements } from './statements';
import { isComment } from './syntax';

const TYPES = words('Renderable TemplateProps');

function nameOf({ filename, role }: ToJsxOptions): string {
  const [file = '', folder = ''] = filename
    .replace(/\.\w+$/, '')
    .split('/')
    .reverse();
  if (!/^(index|template)$/.test(file) || /^(templates)?$/.test(folder)) return tagFor(file);
  return tagFor(file === 'index' && role === 'route' ? `${folder}-index` : folder);
}

/** The parameters of the function, and the imports and interfaces that their types need. */
function signature(name: string, cx: Conversion): { params: string[]; imports: string[]; types: string[] } {
  const { options, owner, props, names, self } = cx;
  const { pattern } = props;
  if (!options.typeScript) return { params: pattern ? [pattern] : [], imports: [], types: [] };

  const [params, imports, types]: [string[], string[], string[]] = [[], [], []];
  const isTyped = /\.ts$/.test(options.owner?.filename ?? '');
  const hasSignature = isTyped && !!pattern && !!owner?.hasSignature;
  const className =
    isTyped &&
    (self || hasSignature) &&
    names.fresh(options.role === 'route' ? `${name}Controller` : name, `${name}Class`);
  if (className) imports.push(`import type ${className} from ${quote(options.owner!.specifier)};`);
  if (self) {
    const type = className || names.fresh('This');
    if (!className) types.push(`type ${type} = ${printShape(self)};`);
    params.push(`this: ${type}`);
  }
  if (pattern) {
    const inherited = hasSignature && `${names.use('TemplateProps')}<${className}>`;
    const members = props.members((key) => hasSignature && !key.includes(':') && (owner?.declared?.has(key) ?? true));
    const type = inherited && !members.length ? inherited : names.fresh('Props');
    const body = `{\n${members.join('\n')}\n}`;
    if (type !== inherited)
      types.push(inherited ? `type ${type} = ${inherited} & ${body};` : `interface ${type} ${body}`);
    params.push(`${pattern}: ${type}`);
  }
  return { params, imports, types };
}

/** With marks, and not yet formatted. */
export function draft(template: G.Template, cx: Conversion): string {
  const { names, options } = cx;
  const place = new Place(cx);
  const start = template.body.findIndex((node) => !isComment(node) && !(node.type === 'TextNode' && !node.chars));
  const [opening, rest] = start < 0 ? [template.body, []] : [template.body.slice(0, start), template.body.slice(start)];
  const result = cx.print.result(statements(rest, place));

  const base = nameOf(options);
  const { params, imports, types } = signature(base, cx);
  const name = names.fresh(...(options.role === 'route' ? [] : [base]), `${base}Template`);
  const comments = opening.filter(isComment).map(({ value }) => `${comment(value)}\n`);
  return [
    [names.importStatement(TYPES), ...imports].filter(Boolean).join('\n'),
    names.constants.join('\n'),
    ...types,
    `${comments.join('')}export default function ${name}(${params.join(', ')}) ${functionBody(place.constants, result)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
