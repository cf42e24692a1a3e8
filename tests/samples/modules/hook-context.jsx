/* sample { props: { tone: 'a', log }, steps: [{ props: { tone: 'b' } }, { props: { tone: 'b' } }, { props: { tone: undefined } }] } */
import React, { createContext, memo, use, useContext } from 'react';
const Tone = createContext('none');
const Hook = ({ log }) => <b>{log('hook') ?? useContext(Tone)}</b>;
const Use = ({ on }) => <i>{on && use(Tone)}</i>;
const Still = memo(({ log }) => (
  <>
    {log('still')}
    <Hook log={log} />
    <Use on />
    <Tone.Consumer>{(tone) => <u>{tone}</u>}</Tone.Consumer>
    <Tone.Provider value="inner">
      <Hook log={() => {}} />
    </Tone.Provider>
  </>
));
export default ({ tone, log }) => (
  <>
    <Tone value={tone}>
      <Still log={log} />
    </Tone>
    <React.StrictMode>
      <Use on />
    </React.StrictMode>
  </>
);
