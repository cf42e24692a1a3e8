/** A native event, as a handler on an element of type `T` receives it. */
export type TargetedEvent<T, E extends Event = Event> = E & { readonly currentTarget: T };

/** The DOM's types allow for events that a script makes. React's describe those that the browser sends. */
type Certain<E> = E extends DragEvent
  ? { readonly dataTransfer: DataTransfer }
  : E extends ClipboardEvent
    ? { readonly clipboardData: DataTransfer }
    : E extends MouseEvent
      ? unknown
      : E extends FocusEvent
        ? { readonly relatedTarget: Element | null }
        : unknown;

/** The same, with the members that React's events have. */
export type SyntheticEvent<T, E extends Event = Event> = TargetedEvent<T, E> &
  Certain<E> & {
    readonly target: EventTarget;
    /** The event itself. */
    readonly nativeEvent: E;
    persist(): void;
    isDefaultPrevented(): boolean;
    isPropagationStopped(): boolean;
  };

/** A method's parameter may be narrower than its argument. React's handlers allow that, and much code relies on it. */
export type Listener<E, Result = unknown> = { method(event: E): Result }['method'];

type Handler<E> = Listener<E> | null | undefined | false;

// prettier-ignore
type EventName =
  | 'Abort' | 'AuxClick' | 'BeforeInput' | 'BeforeToggle' | 'Blur' | 'Cancel' | 'Change' | 'Click' | 'Close'
  | 'ContextMenu' | 'Copy' | 'Cut' | 'DblClick' | 'DoubleClick' | 'Drop' | 'Error' | 'Input' | 'Invalid' | 'Paste'
  | 'Reset' | 'Resize' | 'Select' | 'Submit' | 'Toggle' | 'Wheel'
  | 'DurationChange' | 'Emptied' | 'Encrypted' | 'Ended' | 'Pause' | 'Play' | 'Playing' | 'Progress' | 'RateChange'
  | 'Seeked' | 'Seeking' | 'Stalled' | 'Suspend' | 'TimeUpdate' | 'VolumeChange' | 'Waiting'
  | `Animation${'Start' | 'Iteration' | 'End' | 'Cancel'}`
  | `CanPlay${'' | 'Through'}`
  | `Composition${'Start' | 'Update' | 'End'}`
  | `Drag${'' | 'Start' | 'Enter' | 'Over' | 'Leave' | 'End'}`
  | `Focus${'' | 'In' | 'Out'}`
  | `Fullscreen${'Change' | 'Error'}`
  | `Key${'Down' | 'Press' | 'Up'}`
  | `Load${'' | 'Start' | 'edData' | 'edMetadata'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Up' | 'Move' | 'Enter' | 'Leave' | 'Over' | 'Out'}`
  | `${'Got' | 'Lost'}PointerCapture` | 'PointerCancel'
  | `Scroll${'' | 'End'}`
  | `Touch${'Start' | 'Move' | 'End' | 'Cancel'}`
  | `Transition${'Run' | 'Start' | 'End' | 'Cancel'}`;

type NativeEvent<Type> = Type extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Type]
  : Type extends 'doubleclick'
    ? MouseEvent
    : Event;

/** Nothing inside a form control takes input, so it is the target too. */
type Target<T, Name> = Name extends 'Change' | 'Input' | 'Focus' | 'Blur'
  ? T extends HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement
    ? { readonly target: T }
    : Name extends 'Focus' | 'Blur'
      ? { readonly target: Element }
      : unknown
  : unknown;

type EventOf<T, Name extends string, Native extends Event> = SyntheticEvent<T, Native> & Target<T, Name>;

export type EventHandlers<T> = {
  [Name in EventName as `on${Name}` | `on${Name}Capture`]?: Handler<EventOf<T, Name, NativeEvent<Lowercase<Name>>>>;
} & {
  // These set the element's property, so the event gains nothing.
  [Name in Exclude<EventName, 'DoubleClick'> as `on${Lowercase<Name>}`]?: Handler<
    TargetedEvent<T, NativeEvent<Lowercase<Name>>> & Target<T, Name>
  >;
};

/** Code written for React calls these handlers too, with events of the types that React gives them. */
type ReactEvent<Name extends string> = Name extends 'Click' | 'AuxClick' | 'ContextMenu'
  ? MouseEvent
  : Name extends 'Submit' | 'Input' | 'Error'
    ? Event
    : NativeEvent<Lowercase<Name>>;

export type ReactHandlers<T> = {
  [Name in EventName as `on${Name}` | `on${Name}Capture`]?:
    Listener<EventOf<T, Name, ReactEvent<Name>>, void> | undefined;
};
