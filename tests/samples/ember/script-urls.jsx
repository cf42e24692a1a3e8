/* sample { props: { url: ' java\tscript:alert(1)' }, html: ['<button></button><object></object><area></area><svg:svg><svg:use></svg:use></svg:svg><form></form>'] } */
export default ({ url }) => (
  <>
    <button formAction={url} />
    <object data={url} />
    <area href={url} />
    <svg>
      <use xlinkHref={url} />
    </svg>
    <form action={url} />
  </>
);
