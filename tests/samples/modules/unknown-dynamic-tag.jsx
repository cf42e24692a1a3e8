/* sample { props: { tag: 'script' }, throws: /script is not a standard element/ } */
export default ({ tag: Tag }) => <Tag>alert(1)</Tag>;
