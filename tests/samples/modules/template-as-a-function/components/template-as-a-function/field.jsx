export default ({ name }) => <input key={name} name={name} />;
