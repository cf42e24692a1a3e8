/* sample { invoke: '<AttributesAndYield id="a" class="b" @external="out">in</AttributesAndYield>', html: ['<div class="a b" id="a">5 in in out</div>'] } */
<div class="a" attributes>
  {3 + 2} {props.children} {yield()} {props.external}
</div>;
