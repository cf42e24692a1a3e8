import { useState } from 'ember-cli-jsx-templates/hooks';
import type { Program } from '../hooks/use-build';
import type { run } from '../result/run';
import type { Problem } from '../types';

export interface Crash {
  program: Program;
  problem: Problem;
}

interface Props {
  program: Program;
  onCrash: (crash: Crash) => void;
}

/** Runs the program in a frame. The frame before it stays in view until the new one has rendered. */
export default function Result({ program, onCrash }: Props) {
  const [shown, setShown] = useState<Program>();

  async function start(frame: HTMLIFrameElement, started: Program) {
    const inside = frame.contentWindow as Window & { run?: typeof run };
    await inside.run?.(started.scripts, (problem) => onCrash({ program: started, problem }));
    if (frame.isConnected) setShown(started);
  }

  return (
    <div className="frames">
      {(shown && shown !== program ? [shown, program] : [program]).map((each) => (
        <iframe
          key={each.key}
          title="The running code"
          src="?result"
          inert={each !== shown}
          onLoad={(event) => start(event.currentTarget, each)}
        />
      ))}
    </div>
  );
}
