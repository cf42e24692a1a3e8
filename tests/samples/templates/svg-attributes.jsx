/* sample { props: { w: 2, id: '#a' }, steps: [{ props: { w: 3 } }] } */
export default ({ w, id }) => (
  <svg viewBox="0 0 4 4" className="icon" width={w} tabIndex={0} preserveAspectRatio="none">
    <linearGradient id="g" gradientUnits="userSpaceOnUse">
      <stop stopColor="red" />
    </linearGradient>
    <clipPath clipPathUnits="userSpaceOnUse" />
    <path d="M0 0" strokeWidth={w} strokeLinecap="round" fillRule="evenodd" className={id} />
    <use xlinkHref={id} />
    <text textAnchor="middle">{w}</text>
    <foreignObject>
      <p className="in" />
    </foreignObject>
  </svg>
);
