import { useState } from 'react';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { PasteBox } from '@/components/shell/PasteBox';
import { Card } from '@/components/ui/Card';

export function AnswersCard({ onGiven }: { onGiven: (files: File[]) => void }) {
  const say = useSay();
  const [isPasting, setPasting] = useState(false);
  return (
    <Card title={say('Tag svarene ind', 'Take the answers in')}>
      <p>
        {say(
          'Forseglede svar, hele mails eller et regneark med Sælger-id og de kolonner, der skal opdateres. Du ser hver ændring, før den sker.',
          'Sealed answers, whole emails, or a spreadsheet with Seller id and the columns to update. You see each change before it is made.',
        )}
      </p>
      <DropZone title={say('Slip svarene her', 'Drop the answers here')} onDrop={onGiven}>
        <div className="actions">
          <FileButton multiple onChoose={onGiven}>
            {say('Vælg filer', 'Choose files')}
          </FileButton>
          <button className="button button-secondary" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            {say('Indsæt tekst', 'Paste text')}
          </button>
        </div>
        {isPasting && (
          <PasteBox
            label={say('Indsæt mailen eller cellerne her', 'Paste the email or the cells here')}
            onPaste={(text) => {
              setPasting(false);
              onGiven([new File([text], say('Den indsatte tekst', 'The pasted text'))]);
            }}
          />
        )}
      </DropZone>
    </Card>
  );
}
