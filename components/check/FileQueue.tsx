import { useRef, useState } from 'react';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';

/** Files that are chosen together are sorted by name, which orders Klarfil's own. */
export const inFilingOrder = (files: readonly File[]): File[] =>
  files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));

/** Finished files in filing order. */
export function FileQueue<Listed extends { name: string }>({
  files,
  isOptional,
  divert,
  onChange,
}: {
  files: readonly Listed[];
  isOptional?: boolean;
  /** Takes what belongs elsewhere on the page out of the new files, folders included, and returns the rest. */
  divert?: (files: File[]) => File[];
  onChange: (files: (Listed | File)[]) => void;
}) {
  const say = useSay();
  const [length, setLength] = useState(20);
  const choosing = useRef<HTMLDivElement>(null);
  /** The pressed button may be removed or moved, so focus goes to the file button. */
  const rearrange = (changed: Listed[]) => {
    choosing.current?.querySelector('button')?.focus();
    onChange(changed);
  };
  const add = (chosen: File[]) => {
    const sorted = inFilingOrder(divert?.(chosen) ?? chosen);
    if (sorted.length === 0) return;
    // A file that is chosen again has been corrected, and keeps its place.
    const kept = files.map((file) => sorted.find(({ name }) => name === file.name) ?? file);
    onChange([...kept, ...sorted.filter((file) => !kept.includes(file))]);
  };

  return (
    <DropZone
      className="file-queue"
      title={files.length === 0 && !isOptional ? say('Slip filen her', 'Drop the file here') : undefined}
      takesFolders={divert !== undefined}
      onDrop={add}
    >
      <div className="actions" ref={choosing}>
        <FileButton multiple isPrimary={files.length === 0 && !isOptional} onChoose={add}>
          {files.length === 0 ? say('Vælg fil', 'Choose a file') : say('Tilføj en fil', 'Add a file')}
        </FileButton>
        {(files.length > 0 || isOptional) && (
          <span className="muted">{say('eller slip den her.', 'or drop it here.')}</span>
        )}
      </div>
      {files.length > 0 && (
        <ol className="entries files">
          {files.slice(0, length).map((file, index) => (
            <li key={file.name}>
              <strong>
                {files.length > 1 && `${index + 1}. `}
                {file.name}
              </strong>
              <span className="row-actions">
                {index > 0 && (
                  <button
                    className="link-button"
                    onClick={() => rearrange(files.toSpliced(index, 1).toSpliced(index - 1, 0, file))}
                  >
                    {say('Flyt op', 'Move up')}
                    <span className="sr-only"> {file.name}</span>
                  </button>
                )}
                <button className="link-button" onClick={() => rearrange(files.toSpliced(index, 1))}>
                  {say('Fjern', 'Remove')}
                  <span className="sr-only"> {file.name}</span>
                </button>
              </span>
            </li>
          ))}
        </ol>
      )}
      <ShowMore remaining={files.length - length} onClick={() => setLength(length * 3)} />
    </DropZone>
  );
}
