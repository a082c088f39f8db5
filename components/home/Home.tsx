'use client';

import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { pageTitles } from '@/components/shell/pages';
import { Points } from '@/components/shell/Points';
import { Deadlines } from '@/components/workspace/Deadlines';
import { ResumableDrafts } from '@/components/workspace/DraftList';
import { BackupReminder, StorageNotices } from '@/components/workspace/StorageNotices';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { t } from '@/lib/values/wording';
import { Catalogue, type CatalogueEntry } from './Catalogue';
import './home.css';

const howItWorks = [
  t('Tast oplysningerne ind, eller indlæs dit regneark.', 'Type the details in, or import your spreadsheet.'),
  t(
    'Klarfil finder fejlene og fortæller, hvordan de rettes.',
    'Klarfil finds the errors and tells you how to correct them.',
  ),
  t(
    'Hent resultatet, og aflevér det selv hos myndigheden.',
    'Download the result, and hand it in to the authority yourself.',
  ),
];

const featuredCount = 4;

export function Home({ filings }: { filings: readonly CatalogueEntry[] }) {
  const say = useSay();
  const language = useLanguage();
  const [featured, others] = [filings.slice(0, featuredCount), filings.slice(featuredCount)];
  const access = useWorkspace();
  return (
    <>
      <h1>{say('Den rigtige fil, første gang', 'The right file, first time')}</h1>
      <p className="font-lead">
        {say(
          'Klarfil gør dine tal eller dit regneark til den indberetning, myndigheden vil have, uden at oplysningerne forlader din computer.',
          'Klarfil turns your figures or your spreadsheet into the report that the Danish authority wants, without the data leaving your computer.',
        )}
      </p>
      <h2 className="h3">{say('Hvad skal du indberette?', 'What do you need to file?')}</h2>
      <ul className="filing-cards">
        {featured.map(({ id, title, purpose, authority }) => (
          <li key={id}>
            <span className="muted">{say(authority)}</span>
            <h3 className="h4">
              <a href={hrefOf(language, id)}>{say(title)}</a>
            </h3>
            <p>{say(purpose)}</p>
          </li>
        ))}
      </ul>
      <p>
        {say('Har du allerede en færdig fil?', 'Already have a finished file?')}{' '}
        <a href={hrefOf(language, 'check')}>{say(pageTitles.check)}</a>
      </p>
      <StorageNotices {...access} />
      {access.workspace?.needsBackup && <BackupReminder />}
      <Deadlines {...access} />
      <ResumableDrafts {...access} />
      <h2 className="h3">{say('Sådan virker det', 'How it works')}</h2>
      <Points as="ol" points={howItWorks} />
      <Catalogue featured={featured} others={others} />
    </>
  );
}
