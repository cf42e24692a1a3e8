import { muteFocusEvents } from './events/listen';

/** Moving an element takes the focus from it. Call this before, and its result afterwards. */
export function holdFocus(): () => void {
  const focused = document.activeElement as HTMLElement | null;
  const unmute = muteFocusEvents();
  return () => {
    const isLost = focused !== document.body && document.activeElement === document.body;
    if (isLost && focused?.isConnected) focused.focus({ preventScroll: true });
    unmute();
  };
}
