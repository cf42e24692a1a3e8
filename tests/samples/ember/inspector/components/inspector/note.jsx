import { useRef } from 'ember-cli-jsx-templates/hooks';

export default function Note() {
  return <b ref={useRef()} />;
}
