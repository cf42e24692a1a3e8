/* sample { props: { x: '<b>no</b>' } } */
export default ({ x }) => (
  <p title="{{x}}" id={`{${x}}\\${x}`}>
    {'{{x}}'} {'{'}
    {x}
    {'}'} C:\{x}\\{x}
    {'{{!'}
    {'<!-- c -->'}
  </p>
);
