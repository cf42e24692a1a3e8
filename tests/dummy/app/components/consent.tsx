export default function Consent({ onAgree }: { onAgree: () => void }) {
  return (
    <div className="note">
      <p>
        Someone else may have written this code, and it can do anything that this page can. Read each file before you
        run it.
      </p>
      <button className="primary" onClick={onAgree}>
        Run this code
      </button>
    </div>
  );
}
