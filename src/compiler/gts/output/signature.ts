// The type of a component's props, as a signature for Glint.
import * as t from '@babel/types';
import ts from 'typescript';
import { isSegment } from '../../shared/names';
import { parametersOf } from '../../shared/parse/nodes';
import { type Component, isOwnProp } from '../components';
import { argumentName, blockName } from '../contract';
import { membersOf } from '../types/checker';
import { parameterTypes, typeText } from '../types/type-text';

const keyOf = (name: string) => (t.isValidIdentifier(name, false) ? name : `'${name}'`);

/** A member as the file wrote it, with its comments, unless its type depends on how it was reached. */
function memberText(property: ts.Symbol, { file }: Component): string {
  const { checker } = file;
  const [declaration, other] = property.declarations ?? [];
  const type = checker.ts.getTypeOfSymbol(property);
  const isOptional = !!(property.flags & ts.SymbolFlags.Optional);
  const name = argumentName(property.name);
  const isAsWritten =
    declaration?.getSourceFile() === checker.sourceFile(file.filename) &&
    !other &&
    (ts.isPropertySignature(declaration) || ts.isMethodSignature(declaration)) &&
    !!declaration.questionToken === isOptional &&
    name === property.name &&
    checker.ts.getTypeAtLocation(declaration) === type;
  if (isAsWritten)
    return declaration
      .getFullText()
      .replace(/^ *\/\/.*/, '')
      .trim()
      .replace(/[,;]?$/, ';');
  const text = typeText(type, file);
  return `${keyOf(name)}${isOptional ? '?' : ''}: ${isOptional ? text.replace(/ \| undefined$/, '') : text};`;
}

/** The name of the props' type, if it can be the arguments as it is. */
function reusableType({ node, contract, file, propsType }: Component): string | undefined {
  const [props] = parametersOf(node);
  const annotation =
    props &&
    'typeAnnotation' in props &&
    t.isTSTypeAnnotation(props.typeAnnotation) &&
    props.typeAnnotation.typeAnnotation;
  if (!annotation || !t.isTSTypeReference(annotation) || !propsType) return undefined;
  const properties = membersOf(propsType).flatMap((type) => type.getProperties());
  const isSame = (property: ts.Symbol) =>
    isOwnProp(property) && !contract.isBlock(property.name) && argumentName(property.name) === property.name;
  return properties.every(isSame) ? file.textOf(annotation) : undefined;
}

function argsOf(component: Component): string | undefined {
  const { contract, propsType } = component;
  const taken = [...contract.named, ...contract.promoted].filter((name) => !contract.isBlock(name));
  const reused = reusableType(component);
  if (reused && !contract.splat && !component.self && taken.every((name) => component.typeOfProp(name))) return reused;
  // What only the element gets is an attribute now.
  const isArgument = (property: ts.Symbol) =>
    taken.includes(property.name) ||
    (isOwnProp(property) && !contract.isBlock(property.name) && !contract.splat && isSegment(property.name));
  const untyped = taken
    .filter((name) => !component.typeOfProp(name))
    .map((name) => `${keyOf(argumentName(name))}?: any;`);
  if (component.self) untyped.push('controller: any;');
  const variants = (propsType ? membersOf(propsType) : [undefined]).map((type) => [
    ...(type
      ?.getProperties()
      .filter(isArgument)
      .map((property) => memberText(property, component)) ?? []),
    ...untyped,
  ]);
  return variants.some((members) => members.length)
    ? [...new Set(variants.map((members) => `{\n${members.join('\n')}\n}`))].join(' | ')
    : undefined;
}

function blocksOf(component: Component): string | undefined {
  const { contract, file } = component;
  const blocks = [...contract.named]
    .filter((name) => contract.isBlock(name))
    .map((name) => {
      const declared = parameterTypes(component.typeOfProp(name), file);
      const params = Array.from(
        { length: contract.arity.get(name) ?? 0 },
        (_, at) => declared[at]?.join(': ') ?? `value${at + 1}: any`,
      );
      return `${keyOf(blockName(name))}: [${params.join(', ')}];`;
    });
  return blocks.length ? `{\n${blocks.join('\n')}\n}` : undefined;
}

/** The members of the signature. None, for a component that takes nothing. */
export function signatureOf(component: Component): string {
  const { contract, file } = component;
  const elements = new Set(contract.splat?.tags.map((tag) => (tag ? file.checker.elementType(tag) : 'Element')));
  const members = {
    Element: elements.size > 1 ? 'Element' : [...elements][0],
    Args: argsOf(component),
    Blocks: blocksOf(component),
  };
  return Object.entries(members)
    .flatMap(([name, type]) => (type ? `${name}: ${type};` : []))
    .join('\n');
}
