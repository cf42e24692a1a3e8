// What only modules call. It needs Ember 3.28, so templates never load it.
import { capabilities, setComponentManager } from '@ember/component';
import { helper } from '@ember/component/helper';
import { defineModifier } from './-private/define-modifier';
import { define, slice, type Operand } from './-private/helpers/define';
import { blockStandIn } from './-private/helpers/functions';

export { jsxState } from './-private/state';

const argsManager = {
  capabilities: capabilities('3.13'),
  createComponent: (_definition: object, { named }: { named: object }) => ({ args: named }),
  getContext: (instance: object) => instance,
};

/** A template-only component that also has `this.args`, for using `props` as a value. */
export function componentWithArgs(): object {
  return setComponentManager(() => argsManager, class {});
}

/** `props` as a real object. The compiler prefixes names that Ember reserves. */
export const jsxArgs = define((self, hasChildren) => {
  if (!self?.args) throw new TypeError('`props` as a value needs a Glimmer component. Name the props instead.');
  const props: Operand = {};
  for (const name of Object.keys(self.args)) props[name.replace(/^jsx-/, '')] = self.args[name];
  if (hasChildren) props.children = blockStandIn('children');
  return props;
});

/** Makes a helper of a plain function, for Ember before 4.5. */
export const jsxAsHelper = define((callee) =>
  typeof callee === 'function' && !callee.isHelperFactory
    ? helper((params: unknown[], named: object) => callee(...params, ...(Object.keys(named).length ? [named] : [])))
    : callee,
);

/**
 * An inline handler: `{{jsx-on type count make ...inputs}}`. Its listener stays while the inputs change.
 * Those after `count` are read when the event comes, so that a change in them costs nothing.
 */
export const jsxOn = defineModifier((element) => {
  let args: Operand[], early: Operand[];
  const listener = (event: Event) => {
    const [make, ...inputs] = [...early, ...slice(args, early.length + 2)];
    make(...inputs)(event);
  };
  let type: string;
  return {
    update({ positional }) {
      early = slice((args = positional), 2, args[1] + 3);
      if (!type) element.addEventListener((type = args[0]), listener);
    },
    destroy: () => element.removeEventListener(type, listener),
  };
});

export const jsxIdentity = define((value) => value);

export const jsxKnownTag = define((tag, known) => {
  if (known.split(' ').includes(tag)) return tag;
  throw new TypeError(`${String(tag)} is not a standard element. Write other tags out, and name a component's props.`);
});
