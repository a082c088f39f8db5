import type { ReactNode } from 'react';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import './schemas.css';

/** A folder may hold much else, which need not be read. */
export const withoutOtherFiles = (files: readonly File[]): File[] => {
  const wanted = files.filter(({ name }) => !name.includes('/') || /\.(?:xsd|zip)$/i.test(name));
  return wanted.length > 0 ? wanted : files.slice(0, 1);
};

interface Props {
  isPrimary?: boolean;
  isDisabled?: boolean;
  onChoose: (files: File[]) => void;
  children?: ReactNode;
}

export function SchemaButtons({ isPrimary, isDisabled, onChoose, children }: Props) {
  const say = useSay();
  const choose = (files: File[]) => onChoose(withoutOtherFiles(files));
  return (
    <div className="actions">
      <FileButton multiple isPrimary={isPrimary} isDisabled={isDisabled} onChoose={choose}>
        {say('Vælg zip- eller xsd-filer', 'Choose zip or xsd files')}
      </FileButton>
      <FileButton isForFolder isDisabled={isDisabled} onChoose={choose}>
        {say('Vælg en mappe', 'Choose a folder')}
      </FileButton>
      {children}
    </div>
  );
}
