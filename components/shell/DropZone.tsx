import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { droppedWithFolders } from './folders';
import './drop-zone.css';

interface Props {
  /** Makes it a large area with this as its heading. */
  title?: string;
  className?: string;
  takesFolders?: boolean;
  onDrop: (files: File[]) => void;
  children: ReactNode;
}

/** Takes files that are dropped anywhere in the window, since the browser would leave the page for one that misses. */
export function DropZone({ title, className = '', takesFolders, onDrop, children }: Props) {
  const [isOver, setOver] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    const { type, dataTransfer } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(type === 'dragover');
    if (type !== 'drop' || dataTransfer.files.length === 0) return;
    if (takesFolders) void droppedWithFolders(dataTransfer).then(onDrop);
    else onDrop([...dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div className={['drop-zone', className, title && 'is-main', isOver && 'is-over'].filter(Boolean).join(' ')}>
      {title && <p className="drop-title">{title}</p>}
      {children}
    </div>
  );
}
