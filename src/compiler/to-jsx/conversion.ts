// One template on its way to JSX, and a place within it.
import type { ASTv1 as G } from '@glimmer/syntax';
import { CompileError } from '../shared/errors/compile-error';
import { emberIsAtLeast } from '../shared/options';
import { type Code, NULLISH } from './code';
import { JsxPrinter } from './jsx';
import { Marks, type NoteKind } from './marks';
import { Names } from './names';
import { type App, type ToJsxOptions, UNKNOWN_APP } from './options';
import { type Owner, readOwner } from './owner';
import { Props } from './props';
import type { Shape } from './shapes';
import { type Survey, survey } from './survey';
import { type CallNode, wordOf } from './syntax';

export class Conversion {
  readonly app: App;
  readonly survey: Survey;
  readonly names: Names;
  readonly owner: Owner | undefined;
  readonly props = new Props(this);
  readonly marks = new Marks();
  readonly print = new JsxPrinter(this);
  /** Set once the template reads `this`. */
  self: Shape | undefined;

  constructor(
    readonly source: string,
    template: G.Template,
    readonly options: ToJsxOptions,
    /** Never take a named block as a prop of its own name. */
    readonly spellsOutBlocks: boolean,
  ) {
    this.app = options.app ?? UNKNOWN_APP;
    this.survey = survey(template);
    this.names = new Names(this.survey);
    this.owner = options.owner && readOwner(options.owner);
  }

  /** Whether the Ember is, or may be, older than a version. */
  mayBeBefore(version: string): boolean {
    return !this.options.emberVersion || !emberIsAtLeast(this.options.emberVersion, version);
  }

  /** For what a plain conversion leaves to React's rules. */
  noted(kind: NoteKind, node: G.Node, value: Code): Code {
    return { ...value, text: this.marks.add(node, kind) + value.text };
  }

  /** Where TypeScript would not take a value that may be undefined, although Handlebars did. */
  asserted(type: 'number' | 'Element', value: Code): Code {
    const isNeeded = this.options.typeScript && value.shape && value.type & NULLISH;
    return isNeeded ? { ...value, text: `(${value.text} as ${type})` } : value;
  }

  refuse(node: G.Node, cause: string, instead: string): never {
    const { source, options } = this;
    const { line, column } = node.loc.startPosition;
    throw new CompileError('not-convertible', { filename: options.filename, source }, offsetOf(source, line, column), [
      cause,
      instead,
    ]);
  }
}

/** `line` counts from 1, and `column` from 0. */
export const offsetOf = (source: string, line: number, column: number): number =>
  source.split('\n', Math.max(line, 1) - 1).reduce((offset, text) => offset + text.length + 1, column);

/** A block within a function: a branch, or one that may render any number of times. */
interface Step {
  repeats: boolean;
  /** The caller's block that its condition has found. */
  given?: string | undefined;
}

export interface Variable extends Code {
  /** The name in the Handlebars. */
  written: string;
  /** What holds it, if not a loop. */
  origin?: 'yield' | 'let';
  /** How many steps were around its declaration. */
  depth: number;
  /** The branches, within its declaration, that are around all its uses. Absent while it has none. */
  branches?: Step[];
  isTag?: boolean;
}

/** The constants of one function. */
export interface Constants {
  lines: string[];
  /** One of them holds a helper's result, so they must not move out of a condition. */
  haveState: boolean;
  /** The names of those that hold a tag, by what they are made from. */
  tags: Map<string, string>;
}

export class Place {
  constructor(
    readonly cx: Conversion,
    readonly constants: Constants = { lines: [], haveState: false, tags: new Map() },
    private readonly variables: readonly Variable[] = [],
    private readonly steps: readonly Step[] = [],
    /** Whether its function can run without rendering it. */
    readonly isConditional = false,
  ) {}

  /** Within a block that is no function. */
  within(block: 'branch' | 'repeating', given?: string): Place {
    const steps = [...this.steps, { repeats: block === 'repeating', given }];
    return new Place(this.cx, this.constants, this.variables, steps, true);
  }

  /** Within a function of these parameters, or within what may become one. */
  declaring(
    params: (Partial<Variable> & Pick<Variable, 'written' | 'type'>)[],
  ): [inside: Place, variables: Variable[]] {
    const all = [...this.variables];
    const isVisible = (name: string) => all.some(({ text }) => text === name);
    for (const param of params) {
      const text =
        param.text ?? this.cx.names[param.origin === 'let' ? 'variable' : 'parameter'](param.written, isVisible);
      all.push({ ...param, text, depth: this.steps.length });
    }
    return [new Place(this.cx, undefined, all, this.steps), all.slice(this.variables.length)];
  }

  isGiven(block: string): boolean {
    return this.steps.some(({ given }) => given === block);
  }

  find(written: string): Variable | undefined {
    return this.variables.findLast((variable) => variable.written === written);
  }

  use(variable: Variable): Variable {
    const inner = this.steps.slice(variable.depth);
    const known = variable.branches ?? inner;
    // The compiler lifts a constant out of whatever repeats.
    const end = known.findIndex((step, at) => step !== inner[at] || step.repeats);
    variable.branches = end < 0 ? known : known.slice(0, end);
    return variable;
  }

  /** The name that a call goes by, unless a block parameter has it. */
  freeName({ path }: CallNode): string | undefined {
    const name = wordOf(path);
    return name === undefined || this.find(name) ? undefined : name;
  }
}
