import { useEffect, useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { hashOf } from '@/components/wizard/route';
import type { Filing } from '@/lib/filing/declaration';
import { danishZone } from '@/lib/values/calendar';
import { locales } from '@/lib/values/wording';
import type { StoredDraft } from '@/lib/workspace/format';
import { deleteDraft, listDrafts } from '@/lib/workspace/store';
import { StartNext } from './StartNext';

type Listed = Pick<Filing, 'id' | 'title' | 'caption' | 'startNext'>;

function DraftEntry({ draft, filing, onDelete }: { draft: StoredDraft; filing: Listed; onDelete: () => void }) {
  const say = useSay();
  const language = useLanguage();
  const [isAsking, setAsking] = useState(false);
  const name = [say(filing.title), ...filing.caption.map((key) => draft.details[key])].filter(Boolean).join(' · ');
  const saved = new Date(draft.savedAt).toLocaleString(locales[language], {
    dateStyle: 'long',
    timeStyle: 'short',
    timeZone: danishZone,
  });

  return (
    <li>
      <span>
        <a href={hrefOf(language, filing.id) + hashOf({ draft: draft.id })}>{name}</a>
        <span className="muted">
          {draft.isExample && say('Eksempel. ', 'Example. ')}
          {say(`Gemt ${saved}`, `Saved ${saved}`)}
        </span>
      </span>
      {isAsking ? (
        <span className="row-actions">
          <button className="link-button" onClick={onDelete}>
            {say('Ja, slet den for altid', 'Yes, delete it for good')}
          </button>
          <button className="link-button" ref={takeFocus} onClick={() => setAsking(false)}>
            {say('Behold den', 'Keep it')}
          </button>
        </span>
      ) : (
        <span className="row-actions">
          <StartNext filing={filing} after={draft.id} className="link-button" />
          <button className="link-button" onClick={() => setAsking(true)}>
            {say('Slet', 'Delete')}
            <span className="sr-only"> {name}</span>
          </button>
        </span>
      )}
    </li>
  );
}

/** The saved drafts of those filings, to resume or delete. */
export function DraftList({ filings }: { filings: readonly Listed[] }) {
  const say = useSay();
  const [stored, setStored] = useState<Awaited<ReturnType<typeof listDrafts>> | 'blocked'>();
  const blocked = () => setStored('blocked');
  useEffect(() => void listDrafts().then(setStored, blocked), []);

  if (stored === 'blocked') {
    return (
      <Alert tone="warning">
        {say(
          'Browserens lager er spærret, så kladder kan ikke gemmes.',
          "The browser's storage is blocked, so drafts cannot be saved.",
        )}
      </Alert>
    );
  }
  const entries = (stored?.drafts ?? []).flatMap((draft) =>
    filings.filter(({ id }) => id === draft.filing).map((filing) => ({ draft, filing })),
  );
  if (entries.length === 0 && !stored?.unreadable) return null;

  return (
    <section>
      <h2 className="h3">{say('Fortsæt en kladde', 'Resume a draft')}</h2>
      <ul className="entries">
        {entries.map(({ draft, filing }) => (
          <DraftEntry
            key={draft.id}
            draft={draft}
            filing={filing}
            onDelete={() => void deleteDraft(draft.id).then(listDrafts).then(setStored, blocked)}
          />
        ))}
      </ul>
      {Boolean(stored?.unreadable) && (
        <Alert tone="warning">
          {say(
            'Nogle kladder vises ikke, fordi de er beskadiget eller gemt af en nyere udgave af Klarfil. De er ikke ændret.',
            'Some drafts are not shown, because they are damaged or were saved by a newer version of Klarfil. They have not been changed.',
          )}
        </Alert>
      )}
    </section>
  );
}
