'use client';

import { useEffect, useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useHash } from '@/components/shell/hash';
import { useSay } from '@/components/shell/language';
import { pageTitles } from '@/components/shell/pages';
import { loadFailure } from '@/lib/values/load-failure';
import type { Wording } from '@/lib/values/wording';
import { AnswerForm } from './AnswerForm';
import { openLink, type OpenLink } from './open-link';
import { SealedAnswer } from './SealedAnswer';
import './seller-form.css';

function Questions({ link }: { link: OpenLink }) {
  const say = useSay();
  const [sealed, setSealed] = useState<string>();
  const { operator } = link.request;
  return (
    <>
      {sealed && <SealedAnswer text={sealed} operator={operator} onChange={() => setSealed(undefined)} />}
      <div className="stack" hidden={Boolean(sealed)}>
        <p className="font-lead">
          {say(
            `Ifølge linket beder ${operator} om disse oplysninger til sin indberetning til Skattestyrelsen (DAC7).`,
            `The link says that ${operator} asks for these details, for its report to the Danish Tax Agency (DAC7).`,
          )}
        </p>
        <Alert tone="warning">
          {say(
            'Klarfil kan ikke stå inde for, hvem der har sendt linket. Svar kun, hvis du sælger gennem dem og genkender afsenderen. Er du i tvivl, så kontakt dem, som du plejer.',
            'Klarfil cannot vouch for who sent the link. Answer only if you sell through them and recognise the sender. If in doubt, contact them as you usually do.',
          )}
        </Alert>
        <AnswerForm link={link} onSealed={setSealed} />
      </div>
    </>
  );
}

/** A seller's own form. It reads the link, stores nothing and sends nothing. */
export function SellerFormPage() {
  const say = useSay();
  const hash = useHash();
  const [opened, setOpened] = useState<{ hash: string; outcome: OpenLink | { refusal: Wording } }>();
  useEffect(() => {
    if (hash === undefined) return;
    void openLink(hash)
      .catch(() => ({ refusal: loadFailure }))
      .then((outcome) => setOpened({ hash, outcome }));
  }, [hash]);
  const outcome = opened?.hash === hash ? opened?.outcome : undefined;

  return (
    <div className="narrow-page seller-form">
      <h1>{say(pageTitles.seller)}</h1>
      {!outcome ? (
        <Busy />
      ) : 'request' in outcome ? (
        <Questions link={outcome} />
      ) : (
        <ErrorAlert message={outcome.refusal} />
      )}
    </div>
  );
}
