import type { SourceFile } from '../types';

interface Props {
  files: SourceFile[];
  openName: string;
  onOpen: (name: string) => void;
}

export default function FileTabs({ files, openName, onOpen }: Props) {
  return (
    <div className="tabs" role="group" aria-label="Files">
      {files.map(({ name }) => (
        <button key={name} aria-pressed={name === openName} onClick={() => onOpen(name)}>
          {name}
        </button>
      ))}
    </div>
  );
}
