/* sample { props: { name: 'Tea', log }, steps: [{ click: 'b' }, { props: { name: 'Jam' } }, { click: 'b' }, { props: { name: '' } }, { click: 'b' }] } */
export default function Page({ name, log }) {
  const look = () => {
    const tags = document.head.querySelectorAll('[name=dish], [rel=author], [data-precedence]');
    log(name && document.title, [...tags].map((tag) => tag.getAttribute('content') ?? tag.localName).sort());
  };
  return (
    <p>
      <b onClick={look}>look</b>
      {name && (
        <span>
          <title>{name}</title>
          <meta name="dish" content={name} />
          <link rel="author" href="/cook" />
          <style href="dish" precedence="low">
            {'.dish > b {}'}
          </style>
          <meta itemProp="dish" content={name} />
          <svg>
            <title>stays</title>
          </svg>
        </span>
      )}
    </p>
  );
}
