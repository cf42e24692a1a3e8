/* sample { props: { tag: 'script' }, since: '3.28', throws: /script is not a standard element/ } */
export default ({ tag: Tag }) => <Tag>alert(1)</Tag>;
