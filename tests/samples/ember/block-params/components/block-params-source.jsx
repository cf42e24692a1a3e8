<p>{yield({ name: props.name }, { foo: 1 })}</p>;
