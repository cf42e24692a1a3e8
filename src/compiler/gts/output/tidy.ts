// The last changes to a converted module: React's types and imports go, and so does whatever nothing uses any more.
import * as t from '@babel/types';
import { forEachChild } from '../../shared/parse/nodes';
import { parse } from '../../shared/parse/parse';
import type { Draft } from '../draft';
import { isReactModule } from '../source-module';
import { type Edit, edited } from './edits';
import { firstNameOf, isAttributesType, lastNameOf, replacementFor } from './react-types';

const read = (source: string) => parse({ filename: 'converted.tsx', source });

export function withoutReactTypes(source: string, { takesComponentsAsTags }: Draft): string {
  const { program } = read(source);
  const imports = new Map<string, string>();
  for (const statement of program.body) {
    if (!t.isImportDeclaration(statement) || !isReactModule(statement.source.value)) continue;
    for (const part of statement.specifiers)
      imports.set(part.local.name, t.isImportSpecifier(part) ? lastNameOf(part.imported) : '');
  }
  const needed = new Set<string>();
  const glint = (name: string) => (needed.add(name), name);

  /** The name of the React type that a node refers to, and its arguments. */
  const referenceOf = (node: t.Node): [string, t.Node[]] | undefined => {
    const args =
      ('typeParameters' in node &&
        t.isTSTypeParameterInstantiation(node.typeParameters) &&
        node.typeParameters.params) ||
      [];
    if (t.isTSImportType(node))
      return isReactModule(node.argument.value) && node.qualifier ? [lastNameOf(node.qualifier), args] : undefined;
    const name = t.isTSTypeReference(node) ? node.typeName : t.isTSExpressionWithTypeArguments(node) && node.expression;
    if (!name) return undefined;
    if (t.isIdentifier(name)) return imports.get(name.name) ? [imports.get(name.name)!, args] : undefined;
    return imports.has(firstNameOf(name)) || /^(React|JSX)$/.test(firstNameOf(name))
      ? [lastNameOf(name), args]
      : undefined;
  };
  /** `Omit<InputHTMLAttributes, 'size'>` is attributes too. */
  const isAttributes = (node: t.Node): boolean => {
    const [name, args = []] = referenceOf(node) ?? [];
    if (name) return isAttributesType(name, args.map(print)) || name.startsWith('ComponentProps');
    const inner =
      (t.isTSTypeReference(node) || t.isTSExpressionWithTypeArguments(node)) && node.typeParameters?.params[0];
    return !!inner && /^(Omit|Pick|Partial|Readonly)</.test(source.slice(node.start!)) && isAttributes(inner);
  };
  function print(node: t.Node): string {
    const [name, args] = referenceOf(node) ?? [];
    if (name === 'ElementType' && !takesComponentsAsTags) return 'string';
    if (name) return replacementFor(name, args!.map(print), glint);
    if (t.isTSIntersectionType(node))
      return (
        node.types
          .filter((part) => !isAttributes(part))
          .map(print)
          .join(' & ') || 'object'
      );
    if (t.isTSIndexedAccessType(node) && isAttributes(node.objectType)) return 'string | undefined';
    const edits: Edit[] = [];
    const bases = t.isTSInterfaceDeclaration(node) ? (node.extends ?? []) : [];
    const kept = bases.filter((base) => !isAttributes(base) && !referenceOf(base));
    if (kept.length < bases.length)
      edits.push([
        source.lastIndexOf('extends', bases[0]!.start!),
        bases.at(-1)!.end!,
        kept.length ? `extends ${kept.map(print).join(', ')}` : '',
      ]);
    forEachChild(node, (child, key) => {
      const text = key === 'extends' && edits.length ? undefined : print(child);
      if (text !== undefined && text !== source.slice(child.start!, child.end!))
        edits.push([child.start!, child.end!, text]);
    });
    return edited(source, edits, node.start!, node.end!);
  }
  const edits = program.body.map((statement): Edit => {
    const [start, end] = [statement.start!, statement.end!];
    const isOfReact = t.isImportDeclaration(statement) && isReactModule(statement.source.value);
    return isOfReact ? [start, end + Number(source[end] === '\n'), ''] : [start, end, print(statement)];
  });
  const at = program.body.find((statement) => !t.isImportDeclaration(statement));
  const end = edits[program.body.indexOf(at!) - 1]?.[1] ?? 0;
  const clause = needed.size ? `\nimport type { ${[...needed].sort().join(', ')} } from '@glint/template';\n` : '';
  return edited(source, [[end, end, clause], ...edits]);
}

/** How often each name is written, other than as a key or within its own declaration. */
function countUses(program: t.Program): Map<string, number> {
  const counts = new Map<string, number>();
  for (const statement of program.body.filter((found) => !t.isImportDeclaration(found))) {
    const own = declaredNames(statement);
    t.traverse(statement, (node, ancestors) => {
      const { node: parent, key } = ancestors.at(-1) ?? {};
      const isKey = (key === 'key' || key === 'property') && !(parent as t.MemberExpression).computed;
      if (
        (t.isIdentifier(node) || t.isJSXIdentifier(node)) &&
        !isKey &&
        !own.includes(node.name) &&
        !isShadowed(node.name, ancestors)
      )
        counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
    });
  }
  return counts;
}

const isShadowed = (name: string, ancestors: t.TraversalAncestors) =>
  ancestors.some(
    ({ node }) => t.isFunction(node) && node.params.some((param) => name in t.getBindingIdentifiers(param)),
  );

function declaredNames(statement: t.Statement): string[] {
  if (t.isTSInterfaceDeclaration(statement) || t.isTSTypeAliasDeclaration(statement)) return [statement.id.name];
  return t.isFunctionDeclaration(statement) || t.isVariableDeclaration(statement)
    ? Object.keys(t.getOuterBindingIdentifiers(statement))
    : [];
}

/** Removes what the converter added and did not use, and what only the JSX used. Nothing that runs code is removed. */
export function withoutUnused(source: string, { file, added }: Draft): string {
  const usedBefore = countUses(file.ast.program);
  const ast = read(source);
  const counts = countUses(ast.program);
  const isUnused = (name: string) =>
    !counts.has(name) && (added.has(name) || usedBefore.has(name) || /^(ContentValue|ComponentLike)$/.test(name));
  const edits = ast.program.body.flatMap((statement, at): Edit[] => {
    const [start, end] = [statement.start!, statement.end!];
    if (t.isImportDeclaration(statement)) {
      const kept = statement.specifiers.filter(({ local }) => !isUnused(local.name));
      if (kept.length === statement.specifiers.length) return [];
      const text = (part: t.Node) => source.slice(part.start!, part.end!);
      const named = kept.filter((part) => t.isImportSpecifier(part)).map(text);
      const clause = [
        ...kept.filter((part) => !t.isImportSpecifier(part)).map(text),
        ...(named.length ? [`{ ${named.join(', ')} }`] : []),
      ];
      const head = statement.importKind === 'type' ? 'import type' : 'import';
      return [
        [
          start,
          kept.length ? end : end + Number(source[end] === '\n'),
          kept.length ? `${head} ${clause.join(', ')} from ${text(statement.source)};` : '',
        ],
      ];
    }
    const names = declaredNames(statement);
    const isInert =
      !t.isVariableDeclaration(statement) ||
      added.has(names[0]!) ||
      statement.declarations.every(({ init }) => t.isFunction(init));
    if (!names.length || !names.every(isUnused) || !isInert) return [];
    // Its comments go with it.
    const gap = source.slice(ast.program.body[at - 1]?.end ?? start, start);
    return [[start - (/(?<=\n)(?:[ \t]*(?:\/\/|\/\*|\*).*\n)*[ \t]*$/.exec(gap)?.[0].length ?? 0), end, '']];
  });
  return edits.length ? withoutUnused(edited(source, edits), { file, added } as Draft) : source;
}

/** Imports of one module as one statement, and the extension of each file that has converted. */
export function withImportsTidied(source: string, specifierOf: (specifier: string) => string): string {
  const seen = new Map<string, Edit>();
  const edits = read(source).program.body.flatMap((statement): Edit[] => {
    const from = 'source' in statement ? statement.source : undefined;
    if (!from) return [];
    const text = source
      .slice(statement.start!, statement.end!)
      .replace(from.value, (found) => (/\.[jt]sx$/.test(found) ? specifierOf(found) : found));
    const edit: Edit = [statement.start!, statement.end!, text];
    const names = /^import \{ ([^}]*) \} from '@ember\//.exec(text)?.[1];
    const first = names && seen.get(from.value);
    if (first)
      first[2] = first[2].replace(/(?<=\{ ).*(?= \})/, (before) => [...before.split(', '), names].sort().join(', '));
    else if (names) seen.set(from.value, edit);
    return [first ? [edit[0], edit[1] + 1, ''] : edit];
  });
  return edited(source, edits);
}
