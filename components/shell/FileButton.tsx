import { useRef, type ReactNode } from 'react';

interface Props {
  onChoose: (files: [File, ...File[]]) => void;
  multiple?: boolean;
  isPrimary?: boolean;
  isDisabled?: boolean;
  children: ReactNode;
}

export function FileButton({ onChoose, multiple, isPrimary, isDisabled, children }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        disabled={isDisabled}
        className={`button ${isPrimary ? 'button-primary' : 'button-secondary'}`}
        onClick={() => picker.current?.click()}
      >
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          const [first, ...rest] = target.files ?? [];
          if (first) onChoose([first, ...rest]);
          // Otherwise the same file, once corrected, could not be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}
