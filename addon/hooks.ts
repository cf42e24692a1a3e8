// React's API, as far as this addon has it, and the two hooks for Ember. The types are in types/hooks.d.ts.
import './-private/renderer/register';

export { Children } from './-private/elements/children';
export { cloneElement, createElement, createPortal, Fragment } from './-private/elements/element';
export { forwardRef, memo, StrictMode } from './-private/elements/wrappers';
export { createContext, use, useContext } from './-private/hooks/context';
export {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
} from './-private/hooks/effects';
export { useOwner, useService } from './-private/hooks/ember';
export { createRef, useCallback, useDebugValue, useId, useMemo, useRef } from './-private/hooks/memo';
export { useReducer, useState } from './-private/hooks/state';
export { useSyncExternalStore } from './-private/hooks/store';
export { startTransition, useDeferredValue, useTransition } from './-private/hooks/transitions';
export { flushSync } from './-private/renderer/scheduler';
export { isElement as isValidElement } from './-private/values';
