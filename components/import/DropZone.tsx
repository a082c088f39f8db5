import { useState, type ReactNode } from 'react';

interface Props {
  className: string;
  onDrop: (files: File[]) => void;
  children: ReactNode;
}

export function DropZone({ className, onDrop, children }: Props) {
  const [isOver, setOver] = useState(false);
  return (
    <div
      className={isOver ? `${className} is-over` : className}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        if (event.dataTransfer.files.length > 0) onDrop([...event.dataTransfer.files]);
      }}
    >
      {children}
    </div>
  );
}
