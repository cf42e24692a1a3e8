export default ({ children }) => (
  <p>
    {children ? <i>{children}</i> : 'falsy'} {children ?? 'nullish'} {children === undefined && 'undefined'}
  </p>
);
