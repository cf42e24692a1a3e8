/** Until the reader enters the frame, an `autoFocus` or an effect there must not take the cursor from the editor. */
export function keepFocusOutside(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}
