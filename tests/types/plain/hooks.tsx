import type Owner from '@ember/owner';
import Service from '@ember/service';
import {
  createContext,
  createRef,
  flushSync,
  forwardRef,
  memo,
  startTransition,
  StrictMode,
  use,
  useCallback,
  useContext,
  useDebugValue,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useOwner,
  useReducer,
  useRef,
  useService,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'ember-cli-jsx-templates/hooks';

export class Cart extends Service {
  total = 0;
}

declare module '@ember/service' {
  interface Registry {
    cart: Cart;
  }
}

export function useServices() {
  const owner: Owner = useOwner();
  useService('router').transitionTo('index');
  // @ts-expect-error the registry knows its fields
  useService('cart').totl;
  // @ts-expect-error so does the type argument
  useService<Cart>('basket').totl;
  // @ts-expect-error nothing is known of a service that has neither
  useService('basket').total;
  return [owner, useService('cart').total.toFixed(), useService<Cart>('basket').total.toFixed()];
}

export function useValues() {
  const [name, setName] = useState<string>();
  const [count, dispatch] = useReducer((n: number, action: { by: number }) => n + action.by, 0);
  const [, tick] = useReducer((n) => n + 1, 0);
  const [list] = useReducer(
    (items: string[], item: string) => [...items, item],
    'a,b',
    (text) => text.split(','),
  );
  const doubled = useMemo(() => count * 2, [count]);
  const add = useCallback((by: number) => dispatch({ by }), []);
  const isOnline = useSyncExternalStore(
    (onChange) => (addEventListener('online', onChange), () => removeEventListener('online', onChange)),
    () => navigator.onLine,
  );
  const [isPending, start] = useTransition();
  const timer = useRef<number>(undefined);
  timer.current = flushSync(() => 1);
  useDebugValue(count, (n) => n.toFixed());
  start(async () => setName('a'));
  startTransition(tick);

  // @ts-expect-error the state may be undefined
  name.trim();
  // @ts-expect-error a mistyped action
  dispatch({ by: '1' });
  // @ts-expect-error the callback keeps its type
  add('1');
  // @ts-expect-error no dependencies
  useMemo(() => 1);
  // @ts-expect-error the ref holds a number
  useRef(0).current = '1';
  return {
    setName,
    dispatch,
    list,
    isOnline,
    isPending,
    timer,
    id: useId(),
    late: useDeferredValue(doubled).toFixed(),
  };
}

export function useEffects() {
  const onTick = useEffectEvent((n: number) => n.toFixed());
  useEffect(() => void onTick(1).trim());
  useLayoutEffect(() => () => {}, []);
  useInsertionEffect(() => {}, [1]);
  // @ts-expect-error an effect cannot be async
  useEffect(async () => {});
  // @ts-expect-error it returns only a clean-up
  useEffect(() => 1);
}

export const Theme = createContext<'light' | 'dark'>('light');
export const useTheme = (): 'light' | 'dark' => useContext(Theme) ?? use(Theme);

export const Field = forwardRef<{ clear(): void }, { label: string }>(({ label }, ref) => {
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => ({ clear: () => input.current?.select() }), []);
  // @ts-expect-error the handle lacks a method
  useImperativeHandle(ref, () => ({}));
  return <input ref={input} aria-label={label} />;
});

export const Row = memo(
  ({ id }: { id: number }) => <li>{id}</li>,
  (previous, next) => previous.id === next.id,
);
export const Pick = memo(<T,>({ items, show }: { items: T[]; show: (item: T) => string }) => items.map(show));
export const handle = createRef<{ clear(): void }>();

export const accepted = [
  <StrictMode>
    <Theme value="dark">
      <Theme.Provider value="light">
        <Theme.Consumer>{(theme) => theme.trim()}</Theme.Consumer>
      </Theme.Provider>
    </Theme>
  </StrictMode>,
  <Field label="a" ref={handle} />,
  <Field label="a" ref={(field) => field?.clear()} />,
  <Row id={1} key={1} />,
  <Pick items={[1]} show={(n) => n.toFixed()} />,
];

export const rejected = [
  // @ts-expect-error a mistyped value
  <Theme value="blue" />,
  // @ts-expect-error no value
  <Theme.Provider />,
  // @ts-expect-error a consumer takes a function
  <Theme.Consumer>text</Theme.Consumer>,
  // @ts-expect-error a ref to something else
  <Field label="a" ref={createRef<number>()} />,
  // @ts-expect-error a ref to another element
  <input ref={createRef<HTMLCanvasElement>()} />,
  // @ts-expect-error memo keeps the props
  <Row id="1" />,
  // @ts-expect-error the comparison gets them too
  memo(Row, (previous) => previous.name),
];
