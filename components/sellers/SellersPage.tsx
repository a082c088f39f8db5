import { useState } from 'react';
import { useUnsavedWork } from '@/components/lock/unsaved-work';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { focusHeading } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { lastSteps } from '@/components/wizard/steps';
import type { MessageKind } from '@/lib/core/results/chasing';
import { t, type Wording } from '@/lib/values/wording';
import type { Incoming } from '@/lib/worker/chasing/incoming';
import { AnswersCard } from './AnswersCard';
import { AskCard } from './AskCard';
import { changeCount, sellerCount } from './counts';
import { IncomingChanges } from './IncomingChanges';
import { SellerList } from './SellerList';
import './sellers.css';

/** Who lacks what, the messages that ask for it, and the answers. */
export function SellersPage() {
  const say = useSay();
  const { session, overview, change, hrefTo, fail } = useDraft();
  const [language, setLanguage] = useState(useLanguage());
  const [incoming, setIncoming] = useState<readonly Incoming[]>([]);
  useUnsavedWork(incoming.length > 0);
  const [done, setDone] = useState<{ text: Wording; version: number }>();
  /** Counts the changes of the form's address, which is in the messages but not in the draft. */
  const [siteVersion, setSiteVersion] = useState(0);
  const counts = useWorkerQuery(async ({ chaser }) => chaser.counts(), overview.version);

  const report = async (text: Wording) => setDone({ text, version: (await session.overview()).version });
  const markSent = async (whose: MessageKind | number) => {
    const { da, en } = sellerCount(await change(session.chaser.markSent(whose)));
    await report(t(`Dagens dato er noteret hos ${da}.`, `Today's date has been noted for ${en}.`));
  };
  const takeIn = async (skipped: readonly number[]) => {
    const count = await change(session.chaser.takeIn(skipped));
    if (count === undefined) return;
    setIncoming([]);
    const { da, en } = changeCount(count);
    await report(t(`Taget ind: ${da}.`, `Taken in: ${en}.`));
  };
  const undo = () => {
    change(session.chaser.undo()).catch(fail);
    focusHeading();
  };
  const overdue = sellerCount(counts?.byFilter.overdue ?? 0);

  return (
    <>
      <StepHeading />
      <p className="table-help">
        {say(
          'Du skal bede om det, der mangler, og rykke to gange. Svarer sælgeren ikke inden 60 dage, skal du lukke kontoen eller tilbageholde udbetalingerne.',
          'You must ask for what is missing, and send two reminders. If the seller has not answered after 60 days, you must close the account or withhold payment.',
        )}
      </p>
      {counts ? (
        <div className="stack page-cards sellers">
          {done?.version === overview.version && (
            <Alert key={done.version} tone="success" role="status" takesFocus>
              {say(done.text)}{' '}
              <button className="link-button" onClick={undo}>
                {say('Fortryd ændringen', 'Undo the change')}
              </button>
            </Alert>
          )}
          {counts.byFilter.overdue > 0 && (
            <Alert tone="warning">
              {say(
                `De 60 dage er gået for ${overdue.da}. At de løber fra den første anmodning, er ikke bekræftet.`,
                `The 60 days have passed for ${overdue.en}. That they run from the first request is unconfirmed.`,
              )}
            </Alert>
          )}
          {incoming.length > 0 && (
            <IncomingChanges
              given={incoming}
              onChange={setIncoming}
              onTakeIn={(skipped) => void takeIn(skipped).catch(fail)}
            />
          )}
          <div className="with-aside is-top-aligned">
            <AskCard
              {...{ counts, language, siteVersion }}
              onLanguage={setLanguage}
              onSiteChanged={() => setSiteVersion((version) => version + 1)}
              onSent={(kind) => void markSent(kind).catch(fail)}
            />
            <AnswersCard onGiven={(files) => setIncoming([...incoming, ...files.map((file) => ({ file }))])} />
          </div>
          <SellerList {...{ counts, language, siteVersion }} onSent={(row) => void markSent(row).catch(fail)} />
          <div className="actions">
            <a
              className={`button ${incoming.length > 0 ? 'button-secondary' : 'button-primary'}`}
              href={hrefTo({ step: lastSteps.findings.id })}
            >
              {say('Fortsæt', 'Continue')}
            </a>
          </div>
        </div>
      ) : (
        <Busy />
      )}
    </>
  );
}
