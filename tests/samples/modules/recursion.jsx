/* sample { props: { tree: { name: 'a', kids: [{ name: 'b', kids: [] }] } } } */
export default function Tree({ tree }) {
  return (
    <ul>
      <Node node={tree} />
    </ul>
  );
}
function Node({ node }) {
  return (
    <li>
      {node.name}
      {node.kids.map((kid) => (
        <Tree key={kid.name} tree={kid} />
      ))}
      {node.name === 'b' && <Node node={{ name: 'c', kids: [] }} />}
    </li>
  );
}
