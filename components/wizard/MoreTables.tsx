import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { usesTable } from '@/lib/core/definition/filing';
import { rowCount } from '@/lib/values/wording';
import { useDraft } from './context';

/** The tables of a step that few users need. */
export function MoreTables() {
  const say = useSay();
  const { filing, step, details, overview, hrefTo } = useDraft();
  const entries = Object.entries(filing.tables)
    .filter(([name]) => step.more?.tables.includes(name) && usesTable(filing, name, details))
    .map(([name, table]) => ({ name, table, count: overview.tables[name]?.count ?? 0 }));
  if (!step.more || entries.length === 0) return null;

  return (
    <Collapsible title={say(step.more.title)} forceOpen={entries.some(({ count }) => count > 0)}>
      <ul className="entries">
        {entries.map(({ name, table, count }) => (
          <li key={name}>
            <a href={hrefTo({ step: step.id, table: name })}>{say(table.title)}</a>
            <span className="muted">{count > 0 ? say(rowCount(count)) : say('Ingen', 'None')}</span>
          </li>
        ))}
      </ul>
    </Collapsible>
  );
}
