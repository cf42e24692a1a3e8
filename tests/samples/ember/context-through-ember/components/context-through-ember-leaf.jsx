import { useContext } from 'react';
import { Tone } from '../utils/context-through-ember';
export default () => <b>{useContext(Tone)}</b>;
