/* sample { props: { html: '<b>bold</b>' }, steps: [{ props: { html: '<i>a</i>b' } }, { props: { html: '' } }] } */
export default ({ html }) => (
  <div>
    <p dangerouslySetInnerHTML={{ __html: html }} />
    <p dangerouslySetInnerHTML={{ __html: '<u>{{x}}</u>' }} />
    <p>{html}</p>
  </div>
);
