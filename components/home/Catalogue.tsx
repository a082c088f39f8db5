import { useState } from 'react';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import type { Filing } from '@/lib/core/definition/filing';
import { fold } from '@/lib/values/fold';
import { counted, t } from '@/lib/values/wording';

export type CatalogueEntry = Pick<Filing, 'id' | 'title' | 'purpose' | 'authority'>;

const matches = ({ id, title, purpose, authority }: CatalogueEntry, search: string) => {
  const words = fold([id, ...[title, purpose, authority].flatMap(Object.values<string>)].join(''));
  return search.split(/\s+/).every((word) => words.includes(fold(word)));
};

/** The filings that the front page does not feature, by authority. The search also finds the featured ones. */
export function Catalogue({ featured, others }: Record<'featured' | 'others', readonly CatalogueEntry[]>) {
  const say = useSay();
  const language = useLanguage();
  const [search, setSearch] = useState('');
  const found = search.trim() ? [...featured, ...others].filter((filing) => matches(filing, search)) : others;
  const authorities = [...new Set(found.map(({ authority }) => say(authority)))];

  return (
    <section>
      <h2 className="h3">{say('Andre indberetninger', 'Other filings')}</h2>
      <SearchField
        label={say('Søg på navn eller blanketnummer', 'Search by name or form number')}
        value={search}
        onChange={setSearch}
      />
      <p role="status" className="muted">
        {search.trim() &&
          say(
            counted(
              found.length,
              t('indberetning passer.', 'filing matches.'),
              t('indberetninger passer.', 'filings match.'),
            ),
          )}
      </p>
      {authorities.map((name) => (
        <section key={name}>
          <h3 className="h5">{name}</h3>
          <ul className="entries catalogue">
            {found
              .filter(({ authority }) => say(authority) === name)
              .map(({ id, title, purpose }) => (
                <li key={id}>
                  <a href={hrefOf(language, id)}>{say(title)}</a>
                  <span className="muted">{say(purpose)}</span>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </section>
  );
}
