export default ({ value, onChange, children }) => (
  <select value={value} onChange={onChange}>
    {children}
  </select>
);
