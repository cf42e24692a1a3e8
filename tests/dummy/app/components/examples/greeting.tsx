interface Props {
  name: string;
  unread: number;
}

export default ({ name, unread }: Props) => (
  <p>
    Hello, {name}!{unread > 0 && <b> {unread} unread</b>}
  </p>
);
