/* sample { children: '<b>in</b>' } */
export default (props) => (
  <div>
    {props.children ? <main>{props.children}</main> : <p>nothing</p>}
    {props.children || 'default'}
  </div>
);
