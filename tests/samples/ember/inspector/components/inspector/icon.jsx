export default function Icon() {
  return <i />;
}
