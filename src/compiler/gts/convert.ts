// Converts JSX files to Ember's template tag. Files that call each other convert together, so that their calls agree.
import * as t from '@babel/types';
import { isJsxFile } from '../../project/placement';
import { CompileError } from '../shared/errors/compile-error';
import { isCall, isCapitalised, isClass, isFunction, isMember, memberName } from '../shared/parse/nodes';
import { type Component, findComponents } from './components';
import { Contract } from './contract';
import { DIALECT } from './dialect';
import { Draft } from './draft';
import type { Host } from './host';
import { writeModule } from './output/module';
import { prepare } from './prepare';
import { SourceModule } from './source-module';
import { Checker } from './types/checker';
import { type Declaration, declarationOf, fileOf, possibleDeclarations } from './types/declarations';

/** Far more than any real chain of components needs to agree. */
const MAX_ROUNDS = 60;

export interface Converted {
  draft: Draft;
  components: Component[];
  /** Still with its placeholders, and with React's types. */
  code: string;
}

const keyOf = ({ file, start, end }: Declaration) => `${file}:${start}:${end}`;

/** What of React has a meaning without React. The dialect's own functions are judged where they are called. */
const CONVERTIBLE = /^(\*|default|Fragment|StrictMode|memo|forwardRef|createPortal|Children)$/;

function refuseWhatNeedsReact(file: SourceModule): void {
  t.traverseFast(file.ast.program, (node) => {
    const callee = isCall(node) ? node.callee : undefined;
    const called = t.isIdentifier(callee) ? callee.name : callee && isMember(callee) && memberName(callee);
    if (called && (/^use[A-Z]/.test(called) || file.reactNameOf(callee!) === 'use'))
      file.refuse(
        node,
        `The hook \`${called}\``,
        'Keep the file as JSX, or move the state to a component around this one.',
      );
    if (
      t.isProgram(node) &&
      file.ast.comments?.some(({ value }) => /@jsx(ImportSource|Frag)?\s+(?!react\b|ember-cli-jsx)/.test(value))
    )
      file.refuse(node, "Another library's JSX", 'Keep the file as JSX.');
    if (isClass(node) && file.hasJsx(node)) file.refuse(node, 'A class with JSX', 'Write the component as a function.');
  });
  for (const reference of file.references) {
    const parent = file.parentOf(reference);
    const name = file.reactNameOf(parent) ?? file.reactNameOf(reference);
    if (name && !CONVERTIBLE.test(name) && !DIALECT.has(name) && !file.isInType(reference))
      file.refuse(reference, `React's \`${name}\``, 'Keep the file as JSX.');
  }
}

export class Conversion {
  readonly converted = new Map<string, Converted>();
  readonly refused = new Map<string, Error>();
  /** The props that go to components which are chosen at run time. */
  readonly chosenProps = new Set<string>();
  private readonly checker: Checker;
  private readonly files = new Map<SourceModule, Component[]>();
  private readonly components = new Map<string, Component>();
  private readonly functions = new Set<string>();

  constructor(sources: ReadonlyMap<string, string>, host: Host) {
    const prepared = new Map<string, string>();
    for (const [filename, source] of sources)
      this.attempt(filename, this.refused, () => prepared.set(filename, prepare(filename, source)));
    this.checker = new Checker(host, prepared);
    for (const [filename, source] of prepared) {
      this.attempt(filename, this.refused, () => {
        const file = new SourceModule(filename, source, host, this.checker);
        refuseWhatNeedsReact(file);
        this.files.set(file, []);
      });
    }
    // A file that is left changes how the others call it, so they start again.
    while (!this.settle());
  }

  isConverting(path: string): boolean {
    return [...this.files.keys()].some(({ filename }) => this.checker.absolute(filename) === path);
  }

  /** Whether a signature is that of a function with a body, and not of a type. */
  isFunction(declaration: Declaration): boolean {
    return this.functions.has(keyOf(declaration));
  }

  componentAt(declaration: Declaration): Component | undefined {
    return this.components.get(keyOf(declaration));
  }

  private attempt(filename: string, problems: Map<string, Error>, work: () => void): void {
    try {
      work();
    } catch (error) {
      problems.set(
        filename,
        error instanceof CompileError ? error : new Error(`${filename}: ${(error as Error).stack}`),
      );
    }
  }

  private survey(): void {
    const [tags, values] = [new Set<string>(), new Set<string>()];
    for (const file of this.files.keys()) {
      for (const reference of file.references) {
        const { parent, key } = file.pathOf(reference);
        const name = t.isJSXMemberExpression(parent) ? parent : reference;
        const from = !t.isJSXIdentifier(reference) && file.importOf(reference) && fileOf(reference, file);
        if (from && isJsxFile(from)) file.hasTemplateValues = true;
        if (t.isJSXIdentifier(reference)) {
          const found = declarationOf(name, file);
          for (const declaration of found ? [found] : possibleDeclarations(name, file))
            (found ? [tags] : [tags, values]).forEach((set) => set.add(keyOf(declaration)));
        } else if (
          isCapitalised(reference.name) &&
          /^(JSXExpressionContainer|ConditionalExpression|LogicalExpression|ArrayExpression|AssignmentPattern|ObjectProperty|ReturnStatement)$/.test(
            parent.type,
          ) &&
          key !== 'left'
        ) {
          const isPart = t.isObjectProperty(parent) && isCall(file.parentOf(file.parentOf(parent)));
          const found = !isPart && declarationOf(reference, file);
          if (found) values.add(keyOf(found));
        }
      }
    }
    this.components.clear();
    for (const file of this.files.keys()) {
      const keyAt = (node: t.Node) =>
        keyOf({
          file: this.checker.absolute(file.filename),
          start: t.isArrowFunctionExpression(node) ? node.start! : undefined,
          end: node.end!,
        });
      t.traverseFast(file.ast.program, (node) => void (isFunction(node) && this.functions.add(keyAt(node))));
      const components = findComponents(file, (node) => tags.has(keyAt(node)));
      this.files.set(file, components);
      for (const component of components) {
        const isInline = !t.isFunctionDeclaration(component.node) && component.wrapped.parentPath!.isObjectProperty();
        component.contract = new Contract(
          values.has(keyAt(component.node)) || (isInline && !tags.has(keyAt(component.node))),
        );
        this.components.set(keyAt(component.node), component);
      }
    }
  }

  /** Writes every file until nothing more is learnt. False, if some file had to be left. */
  private settle(): boolean {
    this.survey();
    const contracts = [...this.components.values()].map(({ contract }) => contract);
    const state = (part: 'facts' | 'choices') =>
      [
        this.chosenProps.size,
        ...contracts.map((contract) => contract[part]),
        ...[...this.files.keys()].map(({ renamed, hasTemplateValues }) => [renamed.size, hasTemplateValues]),
      ].join();
    const problems = new Map<string, Error>();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const [facts, choices] = [state('facts'), state('choices')];
      problems.clear();
      this.converted.clear();
      for (const [file, components] of this.files) {
        this.attempt(file.filename, problems, () => {
          const draft = new Draft(file, this);
          this.converted.set(file.filename, { draft, components, code: writeModule(components, draft) });
        });
      }
      if (facts !== state('facts')) for (const contract of contracts) contract.forgetChoices();
      else if (choices === state('choices')) break;
      if (round === MAX_ROUNDS - 1)
        throw new Error('The components could not agree on their calls. Convert fewer at a time.');
    }
    for (const [filename, problem] of problems) this.refused.set(filename, problem);
    for (const file of this.files.keys()) if (problems.has(file.filename)) this.files.delete(file);
    return !problems.size;
  }
}
