import { FieldFrame } from '@/components/fields/FieldFrame';
import { CopyButton } from '@/components/review/CopyButton';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { Card } from '@/components/ui/Card';

interface Props {
  text: string;
  operator: string;
  onChange: () => void;
}

export function SealedAnswer({ text, operator, onChange }: Props) {
  const say = useSay();
  const download = () =>
    saveFile({
      name: say('forseglet-svar.txt', 'sealed-answer.txt'),
      type: 'text/plain',
      bytes: new TextEncoder().encode(text),
    });
  return (
    <Card
      title={say('Dit svar er forseglet, men ikke sendt', 'Your answer is sealed, but not sent')}
      tabIndex={-1}
      ref={takeFocus}
    >
      <ol>
        <li>{say('Kopiér svaret, eller hent det som fil.', 'Copy the answer, or download it as a file.')}</li>
        <li>{say(`Besvar mailen fra ${operator}.`, `Reply to the email from ${operator}.`)}</li>
        <li>{say('Indsæt teksten, eller vedhæft filen, og send.', 'Paste the text or attach the file, and send.')}</li>
      </ol>
      <div className="actions">
        <CopyButton className="button button-primary" text={text} name={say('svaret', 'the answer')} />
        <button className="button button-secondary" onClick={download}>
          {say('Hent som fil', 'Download as a file')}
        </button>
      </div>
      <FieldFrame id="sealed" label={say('Det forseglede svar', 'The sealed answer')}>
        <textarea
          id="sealed"
          className="form-input"
          rows={9}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
      </FieldFrame>
      <button className="link-button" onClick={onChange}>
        {say('Ret mit svar', 'Change my answer')}
      </button>
    </Card>
  );
}
