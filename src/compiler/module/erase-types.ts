// The edits that turn TypeScript into JavaScript. The app's Babel cannot be asked: it may not know TypeScript.
import type * as t from '@babel/types';
import type { Compilation } from '../compilation';
import { forEachChild, isClass, isFunction, isOnlyType, isTypeWrapper, staticKey } from '../parse/nodes';
import { copy, edit, type Edit, type Piece } from './code';

const UNSUPPORTED: Partial<Record<t.Node['type'], string>> = {
  TSParameterProperty: 'A parameter property',
  TSModuleDeclaration: 'A namespace with values',
  TSImportEqualsDeclaration: '`import … =`',
  TSExportAssignment: '`export =`',
};

type ClassMember =
  t.ClassMethod | t.ClassPrivateMethod | t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

const isClassMember = (node: t.Node): node is ClassMember =>
  /^Class(Private|Accessor)?(Method|Property)$/.test(node.type);

class Eraser {
  readonly edits: Edit[] = [];

  constructor(private readonly file: Compilation) {}

  private remove(start: number, end: number): void {
    this.edits.push({ start, end, pieces: [] });
  }

  /** Removes the matches of a pattern from a stretch that holds only keywords. */
  private removeWords(start: number, end: number, pattern: RegExp): void {
    for (const match of this.file.source.slice(start, end).matchAll(pattern))
      this.remove(start + match.index, start + match.index + match[0].length);
  }

  private enum(node: t.TSEnumDeclaration): Piece[] {
    const { name } = node.id;
    const pieces: Piece[] = [`const ${name} = ((${name}) => {`];
    let previous: string | undefined;
    for (const { id, initializer } of node.members) {
      const key = JSON.stringify(staticKey(id, false));
      const value = initializer
        ? copy({ start: initializer.start!, end: initializer.end! }, eraseTypes(initializer, this.file))
        : [previous ? `${previous} + 1` : '0'];
      previous = `${name}[${key}]`;
      // Later members may refer to earlier ones by name.
      const isReferred =
        id.type === 'Identifier' &&
        id.name !== name &&
        node.members.some(
          (other) => other.initializer && this.file.textOf(other.initializer).split(/["'`]/)[0]!.includes(id.name),
        );
      pieces.push(
        `\n  ${isReferred ? `const ${id.name} = ` : ''}${previous} = (`,
        ...value,
        `);\n  if (typeof ${previous} === 'number') ${name}[${previous}] = ${key};`,
      );
    }
    return [...pieces, `\n  return ${name};\n})({});`];
  }

  private classMember(node: ClassMember): void {
    const start = node.decorators?.at(-1)?.end ?? node.start!;
    this.removeWords(start, node.key.start!, /\b(public|private|protected|readonly|override|declare|abstract)\s+/g);
    if (node.optional || ('definite' in node && node.definite)) {
      const mark = node.key.end! + this.file.source.slice(node.key.end!, node.end!).search(/[?!]/);
      this.remove(mark, mark + 1);
    }
  }

  private class(node: t.Class): void {
    const { source } = this.file;
    if ('abstract' in node && node.abstract)
      this.removeWords(node.decorators?.at(-1)?.end ?? node.start!, (node.id ?? node.body).start!, /\babstract\s+/g);
    const [first] = node.implements ?? [];
    if (first) this.remove(source.lastIndexOf('implements', first.start! - 1), node.body.start!);
  }

  visit(node: t.Node, parentKey = ''): void {
    const { file } = this;
    if (isOnlyType(node)) {
      // In place of a statement, a semicolon keeps its neighbours apart.
      this.edits.push(edit(node, /^(body|consequent|alternate)$/.test(parentKey) ? ';' : ''));
      return;
    }
    const unsupported = UNSUPPORTED[node.type];
    if (unsupported) throw file.error('unsupported-typescript', node, unsupported);
    if (node.type === 'TSEnumDeclaration') return void this.edits.push(edit(node, ...this.enum(node)));

    if (node.type === 'TSNonNullExpression') this.remove(node.end! - 1, node.end!);
    else if (isTypeWrapper(node) && node.type !== 'TSInstantiationExpression') {
      this.remove(
        file.source.lastIndexOf(node.type === 'TSAsExpression' ? 'as' : 'satisfies', node.typeAnnotation.start! - 1),
        node.end!,
      );
    } else if (node.type === 'Identifier' && (node.optional || node.typeAnnotation))
      this.remove(node.start! + node.name.length, node.end!);
    else if (isClassMember(node)) this.classMember(node);
    else if (isClass(node)) this.class(node);

    if (isFunction(node)) {
      const [first, second] = node.params;
      if (first?.type === 'Identifier' && first.name === 'this') this.remove(first.start!, second?.start ?? first.end!);
    }
    forEachChild(node, (child, key) => this.visit(child, key));
  }
}

export function eraseTypes(root: t.Node, file: Compilation): Edit[] {
  const eraser = new Eraser(file);
  if (file.isTypeScript) eraser.visit(root);
  return eraser.edits;
}
