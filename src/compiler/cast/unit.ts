import type * as t from '@babel/types';
import { type Compilation, NeedsJavaScript } from '../compilation';
import type { ComponentSite } from '../file/components';
import type { Outline } from '../file/outline';
import { type Body, type Expr, type Local, type Path, path, repeating, type Template } from '../ir';
import type { Declaration } from '../parse/scopes';
import type { Value } from './values';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** Source code that runs as JavaScript: a function from what it reads in the template to its value. */
export interface Extraction {
  name: string;
  params: string[];
  /** An expression, a `throw`, or the name of a variable. */
  node: t.Node | string;
  /** Functions that call one another, and so are declared together. */
  companions: { name: string; node: t.Node }[];
  replacements: Replacement[];
}

/** One component being cast, and all that its template turns out to need from JavaScript. */
export class Unit {
  readonly file: Compilation;
  readonly root: Body = repeating();
  readonly locals: Local[] = [];
  readonly outerValues = new Map<Declaration, Value | undefined>();
  readonly extractions: Extraction[] = [];
  readonly lifted = new Map<string, Template>();
  /** Components that render an element whose name is known only at run time, by the start of that name. */
  readonly tagTables = new Map<string, string>();
  readonly keptComments = new Set<t.Comment>();
  usesPropsObject = false;
  private names = 0;

  constructor(
    readonly outline: Outline,
    readonly site: ComponentSite,
    readonly isModule: boolean,
  ) {
    this.file = outline.file;
  }

  requireModule(node: t.Node, what: string): void {
    if (!this.isModule) throw new NeedsJavaScript(node, what);
  }

  /** A JavaScript name that the source does not use. */
  freshName(hint: string): string {
    return `${hint}${this.names++}${this.outline.suffix}`;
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
