export default () => <p title='a &amp; b "c" \n'>&lt;b&gt; &copy; &#8212;&#x41;&nbsp;&amp;amp; &bogus; 日本語 🙂</p>;
