// TypeScript's checker, asked about Babel's nodes. Types decide where Ember's rules and React's agree.
import path from 'node:path';
import type * as t from '@babel/types';
import ts from 'typescript';
import { PACKAGE } from '../../shared/names';
import type { Host } from '../host';

const toPosix = (file: string) => file.replaceAll('\\', '/');

const OWN_TYPES = toPosix(path.join(path.dirname(require.resolve(`${PACKAGE}/package.json`)), 'types'));

/** Whether a file holds this addon's declarations, which stand in for React's. */
export const isReactDeclaration = (file: string): boolean => file.startsWith(OWN_TYPES);

/** Ember's types are slow to load, and may be absent. Without this much of them, every tag's props would be `any`. */
const STAND_INS = `
  declare module '@ember/component/template-only' { export class TemplateOnlyComponent<S> { private signature: S } }
  declare module '@ember/component' { export default class Component<S> { private signature: S } }
  declare module '@glimmer/component' { export default class Component<S> { private signature: S; args: unknown } }`;

function projectOptions(root: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, root).options;
}

function optionsFor({ root, aliases }: Host): ts.CompilerOptions {
  const theirs = projectOptions(root);
  const own = (name: string) => [`${OWN_TYPES}/${name}.d.ts`];
  return {
    noUncheckedIndexedAccess: true,
    ...theirs,
    strict: true,
    allowJs: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    jsxImportSource: PACKAGE,
    paths: {
      ...Object.fromEntries(Object.entries(aliases).map(([name, tree]) => [`${name}/*`, [path.join(root, tree, '*')]])),
      ...theirs.paths,
      react: own('react'),
      [PACKAGE]: own('index'),
      [`${PACKAGE}/hooks`]: own('hooks'),
      [`${PACKAGE}/jsx-runtime`]: own('jsx-runtime'),
    },
  };
}

export class Checker {
  readonly ts: ts.TypeChecker;
  private readonly program: ts.Program;
  private readonly indexes = new Map<string, Map<string, ts.Node>>();

  /** `sources` are read in place of what is on the disk. */
  constructor(
    private readonly host: Host,
    sources: ReadonlyMap<string, string>,
  ) {
    const texts = new Map([...sources].map(([file, text]) => [this.absolute(file), text]));
    texts.set(`${OWN_TYPES}/stand-ins.d.ts`, STAND_INS);
    const options = optionsFor(host);
    const disk = ts.createCompilerHost(options, true);
    const folders = [...texts.keys()].map((file) => `${path.posix.dirname(file)}/`);
    disk.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
    disk.fileExists = (file) => texts.has(file) || ts.sys.fileExists(file);
    disk.directoryExists = (name) => ts.sys.directoryExists(name) || folders.some((known) => known.startsWith(name));
    this.program = ts.createProgram([...texts.keys(), `${OWN_TYPES}/react.d.ts`], options, disk);
    this.ts = this.program.getTypeChecker();
  }

  absolute(file: string): string {
    return toPosix(path.resolve(this.host.root, file));
  }

  sourceFile(file: string): ts.SourceFile {
    return this.program.getSourceFile(this.absolute(file))!;
  }

  /** The innermost of TypeScript's nodes that covers the same text. */
  nodeOf(file: string, node: t.Node): ts.Node | undefined {
    let index = this.indexes.get(file);
    if (!index) {
      const found = (index = new Map());
      const visit = (child: ts.Node): void => {
        found.set(`${child.getStart()}-${child.end}`, child);
        child.forEachChild(visit);
      };
      visit(this.sourceFile(file));
      this.indexes.set(file, index);
    }
    // Babel counts a type annotation as part of the name or the pattern before it.
    const { start, end } = node;
    const found = index.get(`${start}-${end}`) ?? this.nodeAt(file, node);
    return found && (ts.isParameter(found) || ts.isVariableDeclaration(found)) ? found.name : found;
  }

  typeOf(file: string, node: t.Node): ts.Type {
    const found = this.nodeOf(file, node);
    return found ? this.ts.getTypeAtLocation(found) : this.ts.getAnyType();
  }

  /** The type of a parameter as callers see it, without what the defaults in its pattern add. */
  propsTypeOf(file: string, pattern: t.Node): ts.Type | undefined {
    const found = this.nodeOf(file, pattern);
    return found && this.ts.getNonNullableType(this.ts.getTypeAtLocation(found.parent));
  }

  /** A name or a pattern without its annotation. */
  private nodeAt(file: string, pattern: t.Node): ts.Node | undefined {
    const { start, typeAnnotation } = pattern as t.ObjectPattern;
    return typeAnnotation ? this.indexes.get(file)!.get(`${start}-${typeAnnotation.start}`) : undefined;
  }

  /** The type of a name or a property before any condition narrows it. */
  declaredTypeOf(file: string, node: t.Node): ts.Type {
    const found = this.nodeOf(file, node);
    const symbol =
      found &&
      (ts.isShorthandPropertyAssignment(found.parent)
        ? this.ts.getShorthandAssignmentValueSymbol(found.parent)
        : this.ts.getSymbolAtLocation(found));
    return symbol ? this.ts.getTypeOfSymbol(symbol) : this.typeOf(file, node);
  }

  expectedTypeOf(file: string, node: t.Node): ts.Type | undefined {
    const found = this.nodeOf(file, node);
    return found && ts.isExpression(found) ? this.ts.getContextualType(found) : undefined;
  }

  propertyType(type: ts.Type, name: string): ts.Type | undefined {
    const property = this.ts.getApparentType(this.ts.getNonNullableType(type)).getProperty(name);
    return property && this.ts.getTypeOfSymbol(property);
  }

  /** `HTMLButtonElement`, for `button`. */
  elementType(tag: string): string {
    const found = ['HTML', 'SVG']
      .map((kind) => this.ts.resolveName(`${kind}ElementTagNameMap`, undefined, ts.SymbolFlags.Type, false))
      .map((map) => map && this.propertyType(this.ts.getDeclaredTypeOfSymbol(map), tag))
      .find(Boolean);
    return found ? this.ts.typeToString(found) : 'HTMLElement';
  }
}

export const membersOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
