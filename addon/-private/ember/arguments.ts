// Values on their way to Ember. `{{@icon}}` renders a component, and starts afresh whenever it gets another one.
// JSX is new in each render, so Ember gets one lasting component that shows the latest JSX.
import { BLOCK_NAME, isBlock, isElement, isJsx, type Props, renderer } from '../values';
import { componentOf } from './dialect/currying';
import { ByName } from './dialect/names';
import { read, write } from './tracking';

/** How far into arrays and plain objects JSX is looked for: `{ columns: [{ icon: <b /> }] }`. */
const DEPTH = 3;

const originals = new WeakMap<object, () => unknown>();

/** What a function gave to Ember, for when Ember passes it on to another function. */
export function originalOf(value: unknown): unknown {
  const original = originals.get(value as object);
  return original ? original() : value;
}

const isData = (value: unknown): value is Props =>
  Array.isArray(value) || (!!value && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype);

interface StandIn {
  value: unknown;
  component: object;
}

type StandIns = Map<string, StandIn>;

export class OutgoingValues {
  /** For each name, its stand-ins by their path within the value. */
  private readonly standIns = new Map<string, StandIns>();

  constructor(private readonly owner: object) {}

  convert(name: string, value: unknown): unknown {
    // A named block stays a function, since it is given to be called.
    if (Object(value) !== value || (isBlock(value) && value[BLOCK_NAME] !== 'default')) return value;
    const old = this.standIns.get(name);
    const next: StandIns = new Map();
    this.standIns.set(name, next);

    const convert = (inner: unknown, path: string, depth: number): unknown => {
      if (isJsx(inner) || isBlock(inner)) {
        const standIn = old?.get(path) ?? this.standIn();
        next.set(path, standIn);
        write(standIn, 'value', inner);
        return standIn.component;
      }
      if (inner instanceof ByName) return componentOf(inner, this.owner);
      if (!depth || !isData(inner)) return inner;
      let copy: Props | undefined;
      // Descriptors, since reading a getter may have effects.
      for (const key of Object.keys(inner)) {
        const item: unknown = Object.getOwnPropertyDescriptor(inner, key)?.value;
        if (Object(item) !== item) continue;
        const id = Array.isArray(inner) && isElement(item) && item.key !== null ? `$${item.key}` : key;
        const converted = convert(item, `${path}.${id}`, depth - 1);
        if (converted !== item) (copy ??= Object.assign(Array.isArray(inner) ? [] : {}, inner))[key] = converted;
      }
      if (copy) originals.set(copy, () => inner);
      return copy ?? inner;
    };
    return convert(value, '', DEPTH);
  }

  private standIn(): StandIn {
    const latest = () => read(standIn, 'value');
    const standIn: StandIn = { value: undefined, component: renderer.componentFor!(latest, this.owner, true) };
    originals.set(standIn.component, latest);
    // A template may look into it, as it could in React.
    for (const key of ['type', 'key', 'props'])
      Object.defineProperty(standIn.component, key, { get: () => (latest() as Props)[key] });
    return standIn;
  }
}
