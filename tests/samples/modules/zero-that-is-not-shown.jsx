/* sample { props: { trip: { adults: 0, children: 2 } } } */
const Kind = ({ value }) => <i>{typeof value}</i>;
export default function ({ trip }) {
  const { adults, children } = trip;
  const icon = adults && <b />;
  return (
    <p>
      {JSON.stringify({ escorted: trip.adults && trip.children, icon })}
      {trip.adults && trip.children}
      {adults && children}
      {(adults && <b />) ?? 'none'}
      <Kind value={adults && <b />} />
    </p>
  );
}
