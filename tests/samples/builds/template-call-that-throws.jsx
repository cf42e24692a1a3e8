/* sample { props: { user: { name: 'a' } }, throws: /toUpperCas is not a function\s+in app\/components\/template-call-that-throws\.jsx:2:34: user\.name\.toUpperCas\(\)/ } */
export default ({ user }) => <p>{user.name.toUpperCas()}</p>;
