export default ({ label, children }) => (
  <label>
    {label}
    <input />
    {children && <small>{children}</small>}
  </label>
);
