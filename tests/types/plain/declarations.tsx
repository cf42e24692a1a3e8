// This file imports nothing, and its declaration must still name the type of JSX.
export const Arrow = () => <p />;
export const table = { icon: <i />, rows: [<b />, null] };

export default function Declared({ isShown }: { isShown: boolean }) {
  return isShown && <p>{outlet()}</p>;
}

export const Route = () => outlet();
export const options = named({ a: 1 });
