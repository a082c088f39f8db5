import { useRef, type ReactNode } from 'react';
import { chosenWithPath } from './folders';
import { useIsHydrated } from './hash';

interface Props {
  onChoose: (files: [File, ...File[]]) => void;
  multiple?: boolean;
  /** It picks a folder, and gives the files in it. */
  isForFolder?: boolean;
  isPrimary?: boolean;
  isDisabled?: boolean;
  children: ReactNode;
}

export function FileButton({ onChoose, multiple, isForFolder, isPrimary, isDisabled, children }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  const isWaiting = !useIsHydrated();
  return (
    <>
      <button
        type="button"
        disabled={isWaiting || isDisabled}
        className={`button ${isPrimary ? 'button-primary' : 'button-secondary'}`}
        onClick={() => picker.current?.click()}
      >
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        multiple={multiple}
        {...(isForFolder && { webkitdirectory: '' })}
        hidden
        disabled={isWaiting}
        onChange={({ target }) => {
          const [first, ...rest] = Array.from(target.files ?? [], chosenWithPath);
          if (first) onChoose([first, ...rest]);
          // Otherwise the same file, once corrected, could not be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
