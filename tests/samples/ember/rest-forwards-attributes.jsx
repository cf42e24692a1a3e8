/* sample { invoke: '<RestForwardsAttributes @kind="k" @title="t" id="a" class="b" />', html: ['<p class="k b" id="a" title="t"></p>'] } */
export default ({ kind, ...rest }) => <p className={kind} {...rest} />;
