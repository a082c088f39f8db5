'use client';

import { FileDrop } from '@/components/drop/FileDrop';
import { HelpLink } from '@/components/help/HelpLink';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { pageTitles } from '@/components/shell/pages';
import { Points } from '@/components/shell/Points';
import { Card } from '@/components/ui/Card';
import { ResumableDrafts } from '@/components/workspace/DraftList';
import { BackupReminder, StorageNotices } from '@/components/workspace/StorageNotices';
import { Tasks } from '@/components/workspace/Tasks';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { t } from '@/lib/values/wording';
import { Catalogue } from './Catalogue';
import { ProductTag } from './ProductTag';
import type { CatalogueEntry } from './search';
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
      <div className="stack page-cards">
        <StorageNotices {...access} />
        <div className="columns work">
          <Tasks {...access} />
          <ResumableDrafts {...access} />
        </div>
        {access.workspace?.needsBackup && <BackupReminder />}
        <h2 className="h3">{say('Hvad skal du indberette?', 'What do you need to file?')}</h2>
        <div className="with-aside">
          <ul className="filing-cards">
            {featured.map(({ id, title, purpose, authority, gives }) => (
              <li key={id} className="surface">
                <h3 className="surface-title">
                  <a href={hrefOf(language, id)}>{say(title)}</a>
                </h3>
                <p>{say(purpose)}</p>
                <span className="muted">
                  {say(authority)} <ProductTag gives={gives} />
                </span>
              </li>
            ))}
          </ul>
          <FileDrop filings={filings} title={say('Eller slip en fil her', 'Or drop any file here')}>
            <p className="drop-note">
              {say(
                'Et regneark eller udtræk starter den indberetning, det passer til. En færdig fil bliver kontrolleret, og en kundeliste eller sikkerhedskopi kan indlæses.',
                'A spreadsheet or an export starts the filing that it fits. A finished file is checked, and a client list or a backup can be taken in.',
              )}
            </p>
          </FileDrop>
        </div>
        <div className="with-aside is-top-aligned">
          <Catalogue featured={featured} others={others} />
          <Card title={say('Sådan virker det', 'How it works')}>
            <Points as="ol" points={howItWorks} />
            <p>
              <HelpLink />
            </p>
            <p>
              {say('Har du allerede en færdig fil?', 'Already have a finished file?')}{' '}
              <a href={hrefOf(language, 'check')}>{say(pageTitles.check)}</a>
            </p>
          </Card>
        </div>
      </div>
    </>
  );
}
