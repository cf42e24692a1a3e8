import { useState } from 'ember-cli-jsx-templates/hooks';
import { hashOf } from '../link';
import type { SourceFile } from '../types';

export default function CopyLink({ files }: { files: SourceFile[] }) {
  const [link, setLink] = useState<{ files: SourceFile[]; url: string; isCopied: boolean }>();
  const current = link?.files === files ? link : undefined;

  async function copy() {
    const url = new URL(await hashOf(files), location.href).href;
    try {
      await navigator.clipboard.writeText(url);
      setLink({ files, url, isCopied: true });
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      setLink({ files, url, isCopied: false });
    }
  }

  return (
    <div className="share">
      <span role="status">
        {current && (current.isCopied ? 'Copied' : <a href={current.url}>Copy this link by hand</a>)}
      </span>
      <button onClick={copy}>Copy link</button>
    </div>
  );
}
