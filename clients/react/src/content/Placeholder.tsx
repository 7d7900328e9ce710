import { useRuntime } from './runtime';

interface PlaceholderProps {
  reason: 'unknown' | 'failed' | 'tooDeep' | 'noPage' | 'empty';
  /** The type's name, or the cause. */
  detail?: string;
  onRetry?: () => void;
}

/** Stands where content cannot be shown, and says why. */
export function Placeholder({ reason, detail, onRetry }: PlaceholderProps) {
  const { words } = useRuntime();
  return (
    <div className="pc-placeholder" data-reason={reason} role="note">
      <span>{words[reason]}</span> {detail && <small>{detail}</small>}
      {onRetry && (
        <button type="button" className="pc-button" onClick={onRetry}>
          {words.retry}
        </button>
      )}
    </div>
  );
}

/** Holds the place of content that is on its way. */
export function Loading() {
  return (
    <div className="pc-loading" role="status">
      <span className="pc-hidden">{useRuntime().words.loading}</span>
    </div>
  );
}
