// Ember keeps the version of a template that it first got. So the dev server puts each template in an `{{#if}}`, whose
// other branch invokes the latest version. Until the file is edited, the template itself renders, just as in a build.
import { capabilities, setComponentManager, setComponentTemplate } from '@ember/component';
import { get } from '@ember/object';
import { curryComponent, statefulHelper, type Template } from '../ember/glimmer';
import { inRunLoop } from '../ember/run-loop';
import { read, touch, write } from '../ember/tracking';
import type { Props } from '../values';
import { blocksNamedBy, type Given, watchCallers } from './glimmer';

/** What all versions of a file share. */
export interface Latest {
  shown?: Version;
}

const question = { answers: 0 };

/** Whether Glimmer still renders any of the templates. */
export function askTemplates(): boolean {
  const before = question.answers;
  inRunLoop(() => touch(question, 'answers'));
  return question.answers > before;
}

/** A template that has no class learns of its arguments from its manager, just before it renders. */
let lastGiven: Given | undefined;

export const templateOnlyModel = watchCallers((given) => (lastGiven = given));

/** A class's arguments, or a route's. */
function givenTo(self: { args?: Props; attrs?: Props }, ofRoute: Props | undefined): Given {
  const holder = ofRoute ?? self.args ?? self;
  const names = Object.keys(ofRoute ?? self.args ?? self.attrs ?? {});
  return { named: Object.fromEntries(names.map((name) => [name, () => get(holder, name)])) };
}

/** Renders the template of a class or a route with the `this` that it had. */
function withSelf(template: Template, self: unknown): object {
  const manager = { capabilities: capabilities('3.13'), createComponent: () => ({}), getContext: () => self };
  return setComponentTemplate(
    template,
    setComponentManager(() => manager, { toString: () => 'JsxReplacement' }),
  );
}

let count = 0;

export class Version {
  private readonly number = count++;
  /** The file's default export: a component, or the bare template of a class or a route. */
  exported: unknown;
  /** False if a caller has a block that it takes and that the template before it does not pass on. */
  isComplete = true;

  constructor(
    private readonly latest: Latest,
    /** The named blocks that its `{{#if}}` passes on. */
    private readonly blocks: string[] = [],
  ) {
    latest.shown ??= this;
  }

  show(): void {
    write(this.latest, 'shown', this);
  }

  /** `(replacement (hash self=this route=…))`: the latest version, with this one's arguments. Nothing, if that is this. */
  readonly replacement = statefulHelper((argument, owner) => {
    const ofCaller = lastGiven;
    let last: { version: Version; component: object } | undefined;
    return () => {
      read(question, 'answers');
      question.answers++;
      const version = read(this.latest, 'shown')!;
      if (version.number <= this.number) return undefined;
      if (version === last?.version) return last.component;
      const { self, route } = argument() as { self?: Props; route?: Props };
      const { named, blocks } = self ? givenTo(self, route) : ofCaller!;
      const component = self ? withSelf(version.exported as Template, self) : (version.exported as object);
      const isLost = (name: string) => !route && !this.blocks.includes(name) && (blocks?.includes(name) ?? true);
      if (blocksNamedBy(component, owner).some(isLost)) version.isComplete = false;
      else last = { version, component: curryComponent(component, owner, named) };
      return last?.component;
    };
  });
}
