/* sample { props: { tag: 'p', text: undefined, html: '<i>a</i>' }, steps: [{ props: { text: 'late' } }, { props: { tag: 'my-box', html: '<u>b</u>' } }, { props: { text: null, html: null } }] } */
export default ({ tag: Tag, text, html }) => (
  <>
    <Tag title={text}>{text}</Tag>
    {html ? <div dangerouslySetInnerHTML={{ __html: html }} /> : <div>plain</div>}
    <svg {...{ viewBox: '0 0 1 1' }}>
      <path ref={() => {}} strokeWidth={2} />
      <foreignObject {...{}}>
        <p {...{}} />
      </foreignObject>
    </svg>
    <style>{`a > b { content: "${text}" }`}</style>
  </>
);
