import { useState } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import { Card } from '@/components/ui/Card';
import { counted, t } from '@/lib/values/wording';
import { ProductTag } from './ProductTag';
import { searchFilings, type CatalogueEntry } from './search';

function FilingList({ filings }: { filings: readonly CatalogueEntry[] }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <ul className="entries catalogue">
      {filings.map(({ id, title, purpose, gives }) => (
        <li key={id}>
          <a href={hrefOf(language, id)}>{say(title)}</a> <ProductTag gives={gives} />
          <span className="muted">{say(purpose)}</span>
        </li>
      ))}
    </ul>
  );
}

/** The filings that the front page does not feature, folded by authority. The search also finds the featured ones. */
export function Catalogue({ featured, others }: Record<'featured' | 'others', readonly CatalogueEntry[]>) {
  const say = useSay();
  const [search, setSearch] = useState('');
  const found = search.trim() ? searchFilings([...featured, ...others], search) : undefined;
  const authorities = [...new Set(others.map(({ authority }) => say(authority)))];

  return (
    <Card title={say(`${others.length} andre indberetninger`, `${others.length} other filings`)}>
      <SearchField
        label={say('Søg på navn eller blanketnummer', 'Search by name or form number')}
        value={search}
        onChange={setSearch}
      />
      <p role="status" className="muted catalogue-status">
        {found &&
          say(
            counted(
              found.length,
              t('indberetning passer.', 'filing matches.'),
              t('indberetninger passer.', 'filings match.'),
            ),
          )}
      </p>
      {found
        ? found.length > 0 && <FilingList filings={found} />
        : authorities.map((name) => {
            const own = others.filter(({ authority }) => say(authority) === name);
            return (
              <Collapsible key={name} title={`${name} (${own.length})`}>
                <FilingList filings={own} />
              </Collapsible>
            );
          })}
    </Card>
  );
}
