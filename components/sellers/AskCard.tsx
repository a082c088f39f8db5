import { useState } from 'react';
import { LanguageSelect } from '@/components/fields/LanguageSelect';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import { messageKinds, messageNames, type MessageKind } from '@/lib/core/results/chasing';
import type { Language } from '@/lib/values/wording';
import type { ChasingCounts } from '@/lib/worker/chasing/chaser';
import { sellerCount } from './counts';
import { FormAddress } from './FormAddress';

interface Props {
  counts: ChasingCounts;
  /** The language of the messages. */
  language: Language;
  siteVersion: number;
  onLanguage: (language: Language) => void;
  onSiteChanged: () => void;
  onSent: (kind: MessageKind) => void;
}

export function AskCard({ counts, language, siteVersion, onLanguage, onSiteChanged, onSent }: Props) {
  const say = useSay();
  const screenLanguage = useLanguage();
  const { session, fail } = useDraft();
  const [isWorking, setWorking] = useState(false);
  const { due, withoutAddress, byFilter } = counts;
  const title = say('Bed om oplysningerne', 'Ask for the details');
  if (byFilter.incomplete === 0)
    return (
      <Card title={title}>
        <p>
          {say(
            'Der er ingen at spørge. Ingen sælger mangler at oplyse noget.',
            'There is nobody to ask. No seller has anything left to supply.',
          )}
        </p>
      </Card>
    );

  const download = (kind: MessageKind, form: 'mails' | 'sheet') => {
    setWorking(true);
    session.chaser
      .messages(kind, form, language)
      .then((file) => file && saveFile(file), fail)
      .finally(() => setWorking(false));
  };
  const unreachable = sellerCount(withoutAddress);

  return (
    <Card title={title}>
      <p>
        {say(
          'Hent mailene, send dem fra dit eget mailprogram, og markér dem som sendt. Ingen af dem indeholder et CPR-nummer.',
          'Download the messages, send them from your own mail program, and mark them as sent. None of them holds a CPR number.',
        )}
      </p>
      <FormAddress version={siteVersion} onChanged={onSiteChanged} />
      <LanguageSelect
        label={say('Mailenes sprog', 'Language of the messages')}
        value={language}
        onChange={onLanguage}
      />
      <ul className="entries due-messages">
        {messageKinds
          .filter((kind) => due[kind] > 0)
          .map((kind) => {
            const which = <span className="sr-only">: {say(messageNames[kind])}</span>;
            return (
              <li key={kind}>
                <span>
                  <strong>{say(messageNames[kind])}</strong>
                  <span className="muted">{say(sellerCount(due[kind]))}</span>
                </span>
                <span className="row-actions">
                  <button className="button button-secondary" onClick={() => download(kind, 'mails')}>
                    {due[kind] > 1
                      ? say('Hent mailene', 'Download the messages')
                      : say('Hent mailen', 'Download the message')}
                    {which}
                  </button>
                  <button className="link-button" onClick={() => download(kind, 'sheet')}>
                    {say('Ark til brevfletning', 'Sheet for mail merge')}
                    {which}
                  </button>
                  <button className="link-button" onClick={() => onSent(kind)}>
                    {say('Markér som sendt i dag', 'Mark as sent today')}
                    {which}
                  </button>
                </span>
              </li>
            );
          })}
      </ul>
      <p role="status">{isWorking && say('Laver filen …', 'Making the file …')}</p>
      <p className="muted">
        {withoutAddress > 0 &&
          say(
            `Der er ingen brugbar e-mail på ${unreachable.da}, som du må kontakte på anden vis. `,
            `There is no usable email for ${unreachable.en}, whom you must reach in another way. `,
          )}
        <button
          className="link-button"
          onClick={() => void session.chaser.listFile(screenLanguage).then(saveFile, fail)}
        >
          {say('Hent listen over, hvem der mangler hvad', 'Download the list of who lacks what')}
        </button>
      </p>
    </Card>
  );
}
