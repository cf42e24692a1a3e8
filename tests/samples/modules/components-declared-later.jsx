export default () => <Outer />;
const Outer = () => (
  <p>
    <Inner />
    {LABEL}
  </p>
);
const Inner = () => <b />;
const LABEL = ['a'].map((letter) => letter + '!').join();
