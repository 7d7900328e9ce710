import { IconUpload } from '@tabler/icons-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import classes from './uploads.module.css';

interface DropZoneProps {
  /** Says what dropping will do. */
  hint: string;
  /** Without it, nothing can be dropped. */
  onFiles?: (files: File[]) => void;
  className?: string;
  children: ReactNode;
}

const carriesFiles = (event: DragEvent) => event.dataTransfer.types.includes('Files');

/** Takes the files that are dropped on its children. */
export function DropZone({ hint, onFiles, className = '', children }: DropZoneProps) {
  const [isOver, setOver] = useState(false);

  function claim(event: DragEvent) {
    if (!carriesFiles(event)) return false;
    // The browser would otherwise leave the page for the file. React would pass the event out of a dialog.
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  function hover(event: DragEvent) {
    if (!claim(event)) return;
    event.dataTransfer.dropEffect = onFiles ? 'copy' : 'none';
    setOver(onFiles !== undefined);
  }

  function leave({ currentTarget, relatedTarget }: DragEvent) {
    if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) setOver(false);
  }

  function drop(event: DragEvent) {
    setOver(false);
    if (claim(event)) onFiles?.([...event.dataTransfer.files]);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: dropping is a shortcut for the upload button inside.
    <div className={`${classes.zone} ${className}`} onDragOver={hover} onDragLeave={leave} onDrop={drop}>
      {children}
      {isOver && (
        <div className={classes.target}>
          <span>
            <IconUpload size={18} aria-hidden />
            {hint}
          </span>
        </div>
      )}
    </div>
  );
}
