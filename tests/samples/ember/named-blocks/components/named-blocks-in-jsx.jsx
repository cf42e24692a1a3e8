export default ({ title }) => <p>{title && title('from jsx')}</p>;
