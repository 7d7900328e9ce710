import { useEffect, useState } from 'react';
import { Icon } from '../Icon';
import { useRuntime, useSource } from '../runtime';
import type { OpenToast } from './state';

const millisecondsShown = 6000;

function Toast({ toast: { message, tone, dismiss } }: { toast: OpenToast }) {
  const { words } = useRuntime();
  const [held, setHeld] = useState(false);

  useEffect(() => {
    if (held) return;
    const timer = setTimeout(dismiss, millisecondsShown);
    return () => clearTimeout(timer);
  }, [held, dismiss]);

  return (
    <div
      className="pc-toast"
      data-tone={tone}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      <span>{message}</span>
      <button
        type="button"
        className="pc-icon-button"
        aria-label={words.close}
        onClick={dismiss}
        onFocus={() => setHeld(true)}
        onBlur={() => setHeld(false)}
      >
        <Icon name="close" />
      </button>
    </div>
  );
}

export function Toasts() {
  const toasts = useSource(useRuntime().overlays.toasts);
  return (
    <div className="pc-toasts" aria-live="polite">
      {toasts.map((toast) => (
        <Toast key={toast.id} toast={toast} />
      ))}
    </div>
  );
}
