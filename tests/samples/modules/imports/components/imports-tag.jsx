export const Note = () => <small>note</small>;
export default ({ tone, children, 'aria-label': label }) => (
  <span className={tone}>
    {label}
    {children}
  </span>
);
