// React's names for events and their handlers. Each is the native event, with the members that React adds.
import type { Listener, SyntheticEvent as Synthetic } from '../dom/events';

export type SyntheticEvent<T = Element, Native extends Event = Event> = Synthetic<T, Native>;
export type BaseSyntheticEvent = SyntheticEvent<EventTarget>;
export type EventHandler<E> = Listener<E, void>;
export type ReactEventHandler<T = Element> = EventHandler<SyntheticEvent<T>>;

export type FormEvent<T = Element> = SyntheticEvent<T>;
export type ChangeEvent<T = Element> = SyntheticEvent<T> & { readonly target: T };
export type InvalidEvent<T = Element> = SyntheticEvent<T> & { readonly target: T };
export type FocusEvent<T = Element> = SyntheticEvent<T, globalThis.FocusEvent> & { readonly target: T };
export type AnimationEvent<T = Element> = SyntheticEvent<T, globalThis.AnimationEvent>;
export type ClipboardEvent<T = Element> = SyntheticEvent<T, globalThis.ClipboardEvent>;
export type CompositionEvent<T = Element> = SyntheticEvent<T, globalThis.CompositionEvent>;
export type DragEvent<T = Element> = SyntheticEvent<T, globalThis.DragEvent>;
export type InputEvent<T = Element> = SyntheticEvent<T, globalThis.InputEvent>;
export type KeyboardEvent<T = Element> = SyntheticEvent<T, globalThis.KeyboardEvent>;
export type MouseEvent<T = Element> = SyntheticEvent<T, globalThis.MouseEvent>;
export type PointerEvent<T = Element> = SyntheticEvent<T, globalThis.PointerEvent>;
export type SubmitEvent<T = Element> = SyntheticEvent<T, globalThis.SubmitEvent>;
export type ToggleEvent<T = Element> = SyntheticEvent<T, globalThis.ToggleEvent>;
export type TouchEvent<T = Element> = SyntheticEvent<T, globalThis.TouchEvent>;
export type TransitionEvent<T = Element> = SyntheticEvent<T, globalThis.TransitionEvent>;
export type UIEvent<T = Element> = SyntheticEvent<T, globalThis.UIEvent>;
export type WheelEvent<T = Element> = SyntheticEvent<T, globalThis.WheelEvent>;

export type AnimationEventHandler<T = Element> = EventHandler<AnimationEvent<T>>;
export type ChangeEventHandler<T = Element> = EventHandler<ChangeEvent<T>>;
export type ClipboardEventHandler<T = Element> = EventHandler<ClipboardEvent<T>>;
export type CompositionEventHandler<T = Element> = EventHandler<CompositionEvent<T>>;
export type DragEventHandler<T = Element> = EventHandler<DragEvent<T>>;
export type FocusEventHandler<T = Element> = EventHandler<FocusEvent<T>>;
export type FormEventHandler<T = Element> = EventHandler<FormEvent<T>>;
export type InputEventHandler<T = Element> = EventHandler<InputEvent<T>>;
export type KeyboardEventHandler<T = Element> = EventHandler<KeyboardEvent<T>>;
export type MouseEventHandler<T = Element> = EventHandler<MouseEvent<T>>;
export type PointerEventHandler<T = Element> = EventHandler<PointerEvent<T>>;
export type SubmitEventHandler<T = Element> = EventHandler<SubmitEvent<T>>;
export type ToggleEventHandler<T = Element> = EventHandler<ToggleEvent<T>>;
export type TouchEventHandler<T = Element> = EventHandler<TouchEvent<T>>;
export type TransitionEventHandler<T = Element> = EventHandler<TransitionEvent<T>>;
export type UIEventHandler<T = Element> = EventHandler<UIEvent<T>>;
export type WheelEventHandler<T = Element> = EventHandler<WheelEvent<T>>;
