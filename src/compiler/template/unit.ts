import type * as t from '@babel/types';
import type { Compilation } from '../shared/compilation';
import { Expectations } from '../shared/expectations';
import type { ComponentSite } from '../shared/file/components';
import type { Outline } from '../shared/file/outline';
import { type Body, type Expr, literal, type Local, type Path, path, repeating } from '../shared/ir';
import { componentNameOf } from '../shared/names';
import { MODULES_VERSION } from '../shared/options';
import type { Call } from '../shared/parse/nodes';
import type { Declaration } from '../shared/parse/scopes';
import type { Value } from './values';

/** The template being cast. */
export class Unit {
  readonly file: Compilation;
  readonly root: Body = repeating();
  readonly locals: Local[] = [];
  readonly outerValues = new Map<Declaration, Value | undefined>();
  /** The calls that are left to JavaScript at run time. */
  readonly calls: Call[] = [];
  /** Those that may be blocks, and so are made again wherever their result is shown. */
  readonly blockCalls = new Set<t.Node>();
  readonly expectations: Expectations;
  readonly keptComments = new Set<t.Comment>();
  /** Only a build or a blueprint can know that no class is beside the file. */
  readonly lacksThis: boolean;
  /** Whether a function may be the caller, so that `{value}` goes through `jsx-show`. */
  readonly showsAsReact: boolean;
  /** Set where the component is exported as a function, for its JSX callers. */
  readonly functionName: string | undefined;

  constructor(
    readonly outline: Outline,
    readonly site: ComponentSite,
  ) {
    const file = (this.file = outline.file);
    this.expectations = new Expectations(file);
    this.lacksThis = file.options.role === 'component' && !file.survey.hasThis;
    this.showsAsReact = !!file.options.isBuild && file.hasEmber(MODULES_VERSION);
    if (this.showsAsReact && site.role === 'component')
      this.functionName = outline.choice.name ?? componentNameOf(file.filename);
  }

  /** For a warning: the component and the place, as a line of React's stacks. */
  frameAt(node: t.Node): Expr {
    const { file, outline } = this;
    return literal(`${outline.choice.name ?? componentNameOf(file.filename)} (${file.positionOf(node)})`);
  }

  /** Names an expression. The template binds it wherever that turns out to be needed. */
  bind(init: Expr | undefined, hint: string, home: Body, isTemporary = false): Path & { head: Local } {
    const local: Local = { kind: 'local', hint, init, home, isTemporary };
    this.locals.push(local);
    return path(local) as Path & { head: Local };
  }

  /** Adds a block parameter to a body. */
  param(hint: string, body: Body): Path & { head: Local } {
    const reference = this.bind(undefined, hint, body);
    body.params.push(reference.head);
    return reference;
  }
}
