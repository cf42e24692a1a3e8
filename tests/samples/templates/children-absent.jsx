export default ({ children }) => (
  <div>
    {children ? <main>{children}</main> : <p>nothing</p>}
    {children ?? 'default'}
    {children && <hr />}
    {!children && 'none'}
  </div>
);
