import { useId, useState } from 'react';
import { describedBy, FieldFrame, type Notes } from '@/components/fields/FieldFrame';
import { Alert } from '@/components/shell/Alert';
import { Collapsible } from '@/components/shell/Collapsible';
import { fileHref, hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery, type RemoteSession } from '@/components/wizard/context';
import { askToPersist } from '@/components/workspace/persist';
import { isLocalSite, siteAddress } from '@/lib/sealing/link';
import { t } from '@/lib/values/wording';

const whyNoLink = {
  'no-company': t(
    'Udfyld virksomhedens SE- eller CVR-nummer først, hvis mailene skal have et link til en formular.',
    "Fill in the company's SE or CVR number first, if the messages are to have a link to a form.",
  ),
  'not-stored': t(
    'Mailene beder om svar via login eller telefon. En formular kræver en nøgle, og den kan ikke gemmes i denne browser.',
    'The messages ask for an answer by login or phone. A form needs a key, which this browser cannot store.',
  ),
};

/** Where Klarfil is opened at a public address, that is the form's address until the user gives another. */
async function statusIn({ chaser }: RemoteSession, onChanged: () => void) {
  const here = siteAddress(window.location.origin + fileHref(''));
  const status = await chaser.formStatus();
  if (status.kind !== 'unset' || !here || isLocalSite(here)) return status;
  return chaser
    .setSite(here)
    .then(onChanged, () => undefined)
    .then(() => status);
}

function AddressForm({ site, onSave }: { site: string; onSave: (site: string) => void }) {
  const say = useSay();
  const id = useId();
  const [typed, setTyped] = useState(site);
  const [isWrong, setWrong] = useState(false);
  const wrong = say(
    'Skriv en adresse med https, fx https://klarfil.example.dk.',
    'Enter an address with https, like https://klarfil.example.dk.',
  );
  const notes: Notes = {
    hint: say(
      'Med en adresse får mailene et link til en formular, der krypterer sælgerens svar. Uden beder de om svar via login eller telefon.',
      "With an address, the messages link to a form that encrypts the seller's answer. Without one, they ask for an answer by login or phone.",
    ),
    message: isWrong ? { severity: 'error', text: wrong } : undefined,
  };
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        const address = typed.trim() && siteAddress(typed);
        setWrong(address === undefined);
        if (address !== undefined) onSave(address);
      }}
    >
      <FieldFrame id={id} label={say('Klarfils offentlige adresse', "Klarfil's public address")} notes={notes}>
        <div className="field-with-button">
          <input
            id={id}
            className="form-input"
            type="url"
            spellCheck={false}
            aria-describedby={describedBy(id, notes).join(' ')}
            aria-invalid={isWrong}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <button className="button button-secondary">{say('Gem adressen', 'Save the address')}</button>
        </div>
      </FieldFrame>
    </form>
  );
}

/** Whether the messages link to the seller's form, and at which address. */
export function FormAddress({ version, onChanged }: { version: number; onChanged: () => void }) {
  const say = useSay();
  const language = useLanguage();
  const { session, fail } = useDraft();
  const status = useWorkerQuery((worker) => statusIn(worker, onChanged), version);
  if (!status) return null;
  if (status.kind === 'no-company' || status.kind === 'not-stored')
    return <p className="muted">{say(whyNoLink[status.kind])}</p>;

  const { site = '', isBackedUp = true } = status.kind === 'set' ? status : {};
  const save = (address: string) => {
    void askToPersist();
    session.chaser.setSite(address).then(onChanged, fail);
  };
  return (
    <>
      <Collapsible
        title={say('Link til sælgerens formular', "Link to the seller's form")}
        forceOpen={status.kind === 'unset'}
      >
        <AddressForm key={site} site={site} onSave={save} />
      </Collapsible>
      <div role="status">
        {site && (
          <Alert tone={isLocalSite(site) || !isBackedUp ? 'warning' : 'success'}>
            {isLocalSite(site)
              ? say(
                  'Mailene har et link, men det virker kun på denne computer.',
                  'The messages have a link, but it works only on this computer.',
                )
              : say('Mailene har et link til formularen.', 'The messages have a link to the form.')}{' '}
            {!isBackedUp && (
              <>
                {say(
                  'Nøglen til svarene findes kun i denne browser.',
                  'The key to the answers is only in this browser.',
                )}{' '}
                <a href={hrefOf(language, 'storage')}>{say('Tag en sikkerhedskopi', 'Make a backup')}</a>
              </>
            )}
          </Alert>
        )}
      </div>
    </>
  );
}
