import { useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { Option } from '@/lib/values/option';
import { t } from '@/lib/values/wording';
import type { Folder } from '@/lib/workspace/overview';
import type { ClientChange } from '@/lib/workspace/reporters';
import type { Work } from '@/lib/workspace/work';
import { ListSelect } from './ListSelect';
import { titleOf } from './names';
import { startFiling } from './NextStep';
import type { WorkspaceAccess } from './use-workspace';

interface Props {
  folder: Folder;
  access: WorkspaceAccess;
}

// The name is stored too, so that a client who has only drafts keeps it when they are deleted.
const change = ({ folder: { reporter }, access }: Props, what: Omit<ClientChange, 'reporter'>) =>
  reporter &&
  access.act((host) =>
    host.changeClients([
      { reporter: { number: reporter.number, ...(reporter.name && { name: reporter.name }) }, ...what },
    ]),
  );

/** For a period that was filed elsewhere, or need not be filed. */
export function SkipButton({ work, ...props }: Props & { work: Work }) {
  const say = useSay();
  const { filing, period, state } = work;
  const { skipped = [] } = props.folder.owed.find((owed) => owed.filing === filing) ?? {};
  if (state !== 'not-started' || !period) return null;
  return (
    <button className="link-button" onClick={() => change(props, { skips: { [filing]: [...skipped, period] } })}>
      {say('Spring over', 'Skip')}
      <span className="sr-only">: {say(titleOf(work))}</span>
    </button>
  );
}

export function OwedFilings({ filings, ...props }: Props & { filings: readonly Option[] }) {
  const say = useSay();
  const language = useLanguage();
  const { id, owed } = props.folder;
  const [chosen, setChosen] = useState('');
  const isOwed = owed.some(({ filing }) => filing === chosen);

  return (
    <Card title={say('Det skal kunden indberette', 'What the client must file')}>
      <p className="muted">
        {say(
          'Klarfil viser hver periode fra næste frist. Spring en periode over, hvis den er indberettet på anden måde. Fjerner du en indberetning, bevares dens kladder og arkiv.',
          'Klarfil shows each period from the next deadline on. Skip a period that has been filed some other way. If you remove a filing, its drafts and archive stay.',
        )}
      </p>
      <ul className="entries">
        {owed.map(({ filing, title, skipped }) => (
          <li key={filing}>
            <span>
              <strong>{say(title)}</strong>
              {skipped.map((period) => (
                <span key={period.en} className="muted">
                  {say(`${period.da} er sprunget over.`, `${period.en} is skipped.`)}{' '}
                  <button
                    className="link-button"
                    onClick={() => change(props, { skips: { [filing]: skipped.filter((other) => other !== period) } })}
                  >
                    {say('Fortryd', 'Undo')}
                    <span className="sr-only">: {say(titleOf({ filing, title, period }))}</span>
                  </button>
                </span>
              ))}
            </span>
            <button className="link-button" onClick={() => change(props, { owes: { [filing]: false } })}>
              {say('Fjern', 'Remove')}
              <span className="sr-only"> {say(title)}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="add-filing screen-only">
        <ListSelect
          label={say('Tilføj eller start en indberetning', 'Add or start a filing')}
          value={chosen}
          options={[{ value: '', label: t('Vælg …', 'Choose …') }, ...filings]}
          onChange={setChosen}
        />
        <button
          className="button button-primary"
          disabled={!chosen || isOwed}
          onClick={() => change(props, { owes: { [chosen]: true } })}
        >
          {say('Tilføj', 'Add')}
        </button>
        <button
          className="button button-secondary"
          disabled={!chosen}
          onClick={() => startFiling(language, chosen, { client: id })}
        >
          {say('Start nu', 'Start now')}
        </button>
      </div>
    </Card>
  );
}
