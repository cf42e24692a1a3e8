import { capabilities, setModifierManager } from '@ember/modifier';
import { VERSION } from '@ember/version';

export interface Behaviour<Input> {
  update(input: Input): void;
  destroy(): void;
}

interface Args {
  positional: unknown[];
  named: Record<string, unknown>;
}

interface State {
  behaviour?: Behaviour<Args>;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineModifier(create: (element: Element) => Behaviour<Args>): object {
  const manager = {
    capabilities: capabilities((/^3\.(1\d|2[01])\./.test(VERSION) ? '3.13' : '3.22') as '3.22'),
    createModifier: () => ({}),
    installModifier: (state: State, element: Element, args: Args) => (state.behaviour = create(element)).update(args),
    updateModifier: (state: State, args: Args) => state.behaviour?.update(args),
    destroyModifier: (state: State) => state.behaviour?.destroy(),
  };
  return setModifierManager(() => manager, class JsxModifier {});
}
