import { useState, type ReactNode } from 'react';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { takeFocus } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { PasteBox } from '@/components/shell/PasteBox';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { Progress, Refusals } from './Progress';
import type { ImportController } from './use-import';

/** Lets the user drop, choose or paste a file. `children` are other ways to add rows, and make the import secondary. */
export function ImportPanel({ importing, children }: { importing: ImportController; children?: ReactNode }) {
  const say = useSay();
  const language = useLanguage();
  const { session, fail } = useDraft();
  const [isPasting, setPasting] = useState(false);
  const { work, tables } = importing;
  const [table, another] = tables;

  if (work) {
    return (
      <div className="drop-zone actions" role="status" tabIndex={-1} ref={takeFocus}>
        <Progress work={work} />
        {work.kind !== 'saving' && (
          <button className="link-button" onClick={() => importing.cancel()}>
            {say('Annullér', 'Cancel')}
          </button>
        )}
      </div>
    );
  }

  return (
    <>
      <DropZone title={children ? undefined : say('Slip filerne her', 'Drop the files here')} onDrop={importing.add}>
        <div className="actions">
          {children}
          <FileButton multiple isPrimary={!children} onChoose={importing.add}>
            {children ? say('Indlæs et regneark', 'Import a spreadsheet') : say('Vælg filer', 'Choose files')}
          </FileButton>
          <button className="button button-secondary" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            {say('Indsæt celler', 'Paste cells')}
          </button>
        </div>
        {isPasting && (
          <PasteBox
            label={say(
              'Kopiér cellerne fra regnearket sammen med overskrifterne, og indsæt dem her',
              'Copy the cells from the spreadsheet, headers included, and paste them here',
            )}
            onPaste={(text) => {
              setPasting(false);
              importing.add([new File([text], say('De indsatte celler', 'The pasted cells'))]);
            }}
          />
        )}
        <p className="row-actions">
          <span className="muted">
            {children
              ? say(
                  'Du kan også slippe en Excel-, ODS- eller CSV-fil her.',
                  'You can also drop an Excel, ODS or CSV file here.',
                )
              : say(
                  'Excel, ODS eller CSV. Filerne forlader ikke din computer.',
                  'Excel, ODS or CSV. The files do not leave your computer.',
                )}
          </span>
          <button className="link-button" onClick={() => void session.template({ language }).then(saveFile, fail)}>
            {say('Skabelon til Excel', 'Template for Excel')}
          </button>
          {table && !another && (
            <button className="link-button" onClick={() => void session.template({ table }).then(saveFile, fail)}>
              {say('Skabelon som CSV', 'Template as CSV')}
            </button>
          )}
        </p>
      </DropZone>
      <Refusals refused={importing.refused} />
    </>
  );
}
