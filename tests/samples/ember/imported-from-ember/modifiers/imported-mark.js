import { capabilities, setModifierManager } from '@ember/modifier';
const manager = {
  capabilities: capabilities('3.22'),
  createModifier: () => ({}),
  installModifier(_state, element, { positional, named }) {
    element.dataset.marked = `${positional[0]} ${named.and}`;
  },
  updateModifier() {},
  destroyModifier() {},
};
export default setModifierManager(() => manager, class {});
