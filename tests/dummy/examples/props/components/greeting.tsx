interface Props {
  name: string;
  unread: number;
}

export default function Greeting({ name, unread }: Props) {
  return (
    <section className="card">
      <h2>Hello, {name}!</h2>
      {unread > 0 ? (
        <p>
          You have <b>{unread}</b> new messages.
        </p>
      ) : (
        <p>You have read everything.</p>
      )}
    </section>
  );
}
