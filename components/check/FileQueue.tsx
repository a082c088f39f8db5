import { useRef, useState } from 'react';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';

/** Finished files in filing order. Those chosen together are sorted by name, which orders Klarfil's own files. */
export function FileQueue<Listed extends { name: string }>({
  files,
  isOptional,
  onChange,
}: {
  files: readonly Listed[];
  isOptional?: boolean;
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
    const sorted = chosen.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    // A file that is chosen again has been corrected, and keeps its place.
    const kept = files.map((file) => sorted.find(({ name }) => name === file.name) ?? file);
    onChange([...kept, ...sorted.filter((file) => !kept.includes(file))]);
  };

  return (
    <>
      <div className="actions" ref={choosing}>
        <FileButton multiple isPrimary={files.length === 0 && !isOptional} onChoose={add}>
          {files.length === 0 ? say('Vælg fil', 'Choose a file') : say('Tilføj en fil', 'Add a file')}
        </FileButton>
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
    </>
  );
}
