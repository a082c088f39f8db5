import type { ReactNode } from 'react';
import { Alert } from '@/components/shell/Alert';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import type { Filing } from '@/lib/core/definition/filing';
import { useDroppedFiles } from './use-dropped-files';
import { WhichFiling } from './WhichFiling';
import './drop.css';

interface Props {
  /** Given on a filing's own page. Otherwise the user may be asked to choose among `filings`. */
  filing?: string;
  filings?: readonly Pick<Filing, 'id' | 'title' | 'purpose'>[];
  title: string;
  /** What can be dropped. */
  children: ReactNode;
}

/** Takes any file, and leads it to a new draft, the clients, the check or the restore. */
export function FileDrop({ filing, filings = [], title, children }: Props) {
  const say = useSay();
  const { dropped, drop, importInto, importClients, cancel } = useDroppedFiles(filing);
  const found = dropped?.found;
  const cancelButton = (
    <button className="link-button" onClick={cancel}>
      {say('Annullér', 'Cancel')}
    </button>
  );

  if (dropped && found?.kind === 'sheets') {
    return (
      <DropZone className="file-drop" onDrop={drop}>
        <WhichFiling
          {...found}
          files={dropped.files}
          filings={filings}
          onChoose={(fit) => importInto(fit, dropped.files)}
          onChooseClients={() => importClients(dropped.files)}
        >
          {cancelButton}
        </WhichFiling>
      </DropZone>
    );
  }
  return (
    <DropZone className="file-drop" title={title} onDrop={drop}>
      {dropped && !found ? (
        <div className="actions" role="status" tabIndex={-1} ref={takeFocus}>
          <label>
            {say('Læser filen …', 'Reading the file …')} <progress />
          </label>
          {cancelButton}
        </div>
      ) : (
        <div className="actions">
          <FileButton multiple onChoose={drop}>
            {say('Vælg filer', 'Choose files')}
          </FileButton>
        </div>
      )}
      {found?.kind === 'refused' ? (
        <Alert
          tone="error"
          role="alert"
          takesFocus
          title={found.name && say(`${found.name} kan ikke bruges`, `${found.name} cannot be used`)}
        >
          {say(found.message)}
        </Alert>
      ) : (
        children
      )}
    </DropZone>
  );
}
