/* sample { html: ['<p>pod<b></b></p>'] } */
<p>
  {word}
  <PodLayoutAlone />
</p>;
