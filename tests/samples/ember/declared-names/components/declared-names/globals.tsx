declare const APP_VERSION: string;
declare function exclaimGlobally(text: string): string;
declare const GlobalMark: () => null;
export default () => (
  <p>
    {APP_VERSION} {exclaimGlobally(APP_VERSION)} <GlobalMark />
  </p>
);
