// React's API, and the two hooks for Ember. The types are in types/hooks.d.ts.
import './-private/ember/register';

export { Children } from './-private/elements/children';
export { cloneElement, createElement, createPortal, Fragment } from './-private/elements/element';
export { createContext, forwardRef, memo, Profiler, StrictMode } from './-private/elements/types';
export { createRoot } from './-private/ember/create-root';
export { ErrorBoundary } from './-private/ember/error-boundary';
export { useOwner, useService } from './-private/ember/hooks';
export { act } from './-private/features/act';
export { Activity } from './-private/features/activity';
export { Component, PureComponent } from './-private/features/classes';
export { lazy } from './-private/features/lazy';
export { Suspense } from './-private/features/suspense';
export { useActionState, useActionState as useFormState, useFormStatus } from './-private/hooks/actions';
export {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
} from './-private/hooks/effects';
export { createRef, useCallback, useDebugValue, useId, useMemo, useRef } from './-private/hooks/memo';
export { useOptimistic } from './-private/hooks/optimistic';
export { useReducer, useState } from './-private/hooks/state';
export { useSyncExternalStore } from './-private/hooks/store';
export { useDeferredValue, useTransition } from './-private/hooks/transitions';
export { use, useContext } from './-private/hooks/use';
export { requestFormReset } from './-private/reconciler/form-actions';
export { flushSync } from './-private/reconciler/scheduler';
export { startTransition } from './-private/reconciler/transition';
export { isElement as isValidElement } from './-private/values';
