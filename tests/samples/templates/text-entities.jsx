export default () => <p title="a &amp; b &quot;c&quot; \n">&lt;b&gt; &copy; &#8212;&#x41;&nbsp;&amp;amp; &bogus; 日本語 🙂</p>;
