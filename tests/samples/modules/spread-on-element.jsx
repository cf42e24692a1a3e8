/* sample { props: { log, more: { title: 't', className: 'spread', 'data-a': 1, style: { top: 1 }, disabled: false } },
   steps: [{ click: 'button' }, { props: { more: { id: 'late', hidden: true, htmlFor: 'x' } } }, { props: { more: null } }] } */
const Button = ({ kind, children, ...rest }) => (
  <button type="button" {...rest} className={kind}>
    {children}
  </button>
);
const Plain = (props) => <span {...props} />;
export default ({ log, more }) => (
  <>
    <Button kind="main" type="submit" id="go" aria-label="go" data-n={1} style={{ width: 50 }} onClick={log}>
      Go
    </Button>
    <p className="first" title="first" {...more} id="last" />
    <Plain className="a">in</Plain>
  </>
);
