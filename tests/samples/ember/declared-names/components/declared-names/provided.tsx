declare function declaredExclaim(text: string): string;
declare const DeclaredMark: () => null;
export default () => (
  <p>
    {declaredExclaim('A')} <DeclaredMark />
  </p>
);
