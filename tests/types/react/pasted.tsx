// Code as it is written for React.
import React, {
  type ButtonHTMLAttributes,
  type ChangeEvent,
  type ChangeEventHandler,
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type ComponentType,
  type CSSProperties,
  type Dispatch,
  type ElementType,
  type FC,
  type FormEvent,
  type KeyboardEvent,
  type MouseEvent,
  type MouseEventHandler,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
  type RefObject,
  type SetStateAction,
  useState,
} from 'react';
import * as Namespace from 'react';
import ReactDOM, { createPortal, flushSync } from 'react-dom';

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  size?: 'small' | 'large';
}

export const Button = React.forwardRef<HTMLButtonElement, ButtonProps>(
  ({ size = 'small', className = '', style, disabled = false, tabIndex = 0, onClick, ...rest }, ref) => {
    const click = (event: MouseEvent<HTMLButtonElement>) => onClick?.(event);
    const merged: CSSProperties = { ...style, order: tabIndex + 1 };
    return (
      <button ref={ref} className={className.concat(size)} style={merged} onClick={click} {...{ disabled }} {...rest} />
    );
  },
);
Button.displayName = 'Button';

export const Title = Namespace.forwardRef<Namespace.ElementRef<'h2'>, Namespace.HTMLAttributes<HTMLHeadingElement>>(
  (props, ref) => <h2 ref={ref} {...props} />,
);
export const Note = (props: React.HTMLAttributes<HTMLElement>) => <span {...props} />;
export const Box = (props: React.HTMLProps<HTMLDivElement>) => <div {...props} />;
export const Icon = (props: React.SVGProps<SVGSVGElement>) => <svg viewBox="0 0 1 1" {...props} />;
export const Link = (props: React.JSX.IntrinsicElements['a']): React.JSX.Element => <a {...props} />;
export const Danger = (props: Omit<ComponentProps<typeof Button>, 'size'>): JSX.Element => <Button {...props} />;
export const Area = (props: React.TextareaHTMLAttributes<HTMLTextAreaElement>) => <textarea {...props} />;

interface InputProps extends Omit<ComponentPropsWithoutRef<'input'>, 'type'> {
  type?: string;
  inputRef?: RefObject<HTMLInputElement | null>;
  onText?: Dispatch<SetStateAction<string>>;
}

export function Input({ inputRef, onText, onChange, ...rest }: InputProps) {
  const change: ChangeEventHandler<HTMLInputElement> = (event) => {
    onText?.(event.target.value);
    onChange?.(event);
  };
  return <input ref={inputRef} onChange={change} {...rest} />;
}

export const Card: FC<PropsWithChildren<{ icon?: ReactElement; footer?: ReactNode }>> = React.memo(
  ({ icon, footer, children }) => (
    <React.Fragment>
      {icon} {children} {footer}
    </React.Fragment>
  ),
);
export const Count = React.memo<{ n: number }>(({ n }) => n.toFixed());

export function Form({ onSubmit }: ComponentProps<'form'>) {
  const [text, setText] = useState('');
  const input = React.useRef<HTMLInputElement>(null);
  const submit = (event: FormEvent<HTMLFormElement>) => {
    onSubmit?.(event);
    flushSync(() => event.currentTarget.reset());
  };
  const change = (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => setText(event.target.value);
  const press = (event: KeyboardEvent) => event.key === 'Enter' && event.nativeEvent.isComposing;
  const blur = (event: React.FocusEvent<HTMLDivElement>) => event.currentTarget.contains(event.relatedTarget);
  const drop = (event: React.DragEvent<HTMLDivElement>) => event.dataTransfer.files;
  const paste = (event: React.ClipboardEvent) => event.clipboardData.getData('text');
  const stop = (event: React.SyntheticEvent) => event.stopPropagation();
  const click: MouseEventHandler = (event) => event.clientX;
  return (
    <form onSubmit={submit} onChange={(event: ChangeEvent<HTMLFormElement>) => event.target.name} onReset={stop}>
      <Input inputRef={input} value={text} onText={setText} onChange={change} onKeyDown={press} onPaste={paste} />
      <select onChange={change} onClick={click} />
      <div onBlur={blur} onDrop={drop} onDragStart={(event) => event.dataTransfer.setData('text', text)} />
      <Button type="submit" onClick={(event) => event.currentTarget.form} />
      {createPortal(<p />, document.body)}
      {ReactDOM.createPortal(<p />, document.body)}
    </form>
  );
}

export function withBorder<Props extends object>(Inner: ComponentType<Props>) {
  return (props: Props) => <Inner {...props} />;
}

export function withUser<Props extends { user: string }>(Inner: ComponentType<Props>): FC<Omit<Props, 'user'>> {
  return (props) => <Inner {...(props as Props)} user="Ann" />;
}

export function Text<Type extends ElementType = 'span'>({
  is,
  ...rest
}: { is?: Type } & ComponentPropsWithoutRef<Type>) {
  const Tag = is ?? 'span';
  return <Tag {...rest} />;
}

export function Heading({ level, Wrapper = 'div' }: { level: number; Wrapper?: ElementType }) {
  const Tag = `h${level}` as keyof React.JSX.IntrinsicElements;
  return (
    <Wrapper className="a">
      <Tag className="b">text</Tag>
      {React.createElement(Wrapper, { id: 'a' })}
    </Wrapper>
  );
}

export const Bordered = withBorder(Count);

export const rejected = [
  // @ts-expect-error a prop of its own
  <Button size="huge" />,
  // @ts-expect-error a prop that it inherits
  <Button type="sumbit" />,
  // @ts-expect-error another element's attribute
  <Input href="/" />,
  // @ts-expect-error a click is no key press
  <Button onClick={(event: KeyboardEvent) => event.key} />,
  // @ts-expect-error the wrapper keeps the props
  <Bordered n="1" />,
  // @ts-expect-error text is no element
  <Card icon="star" />,
];
