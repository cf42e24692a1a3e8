/** A native event, as a handler on an element of type `T` receives it. */
export type TargetedEvent<T, E extends Event = Event> = E & { readonly currentTarget: T };

type Handler<E> = ((event: E) => unknown) | null | undefined | false;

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
    : unknown
  : unknown;

export type EventHandlers<T> = {
  [Name in EventName as `on${Name}` | `on${Name}Capture` | `on${Lowercase<Exclude<Name, 'DoubleClick'>>}`]?: Handler<
    TargetedEvent<T, NativeEvent<Lowercase<Name>>> & Target<T, Name>
  >;
};
