/* sample { props: { data: { href: ' javascript:alert(1)', onclick: 'alert(1)', 'a b': 1, title: 't' } }, html: ['<a title="t"></a>'] } */
export default ({ data }) => <a {...data} />;
