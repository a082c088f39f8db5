import { useDeferredValue, useMemo, useState } from 'react';
import { SummaryTable } from '@/components/review/SummaryTable';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import { ShowMore } from '@/components/shell/ShowMore';
import { summaryText, type Summary } from '@/lib/core/results/summary';
import { locales, type Language } from '@/lib/values/wording';
import './check.css';

const tablesAtATime = 20;
const rowsAtATime = 50;

const wordsIn = ({ title, rows }: Summary, language: Language) =>
  [title, ...rows.flat()].map((cell) => summaryText(cell, language)).join(' ');

/** Case and hyphens do not count, so a CPR number is found however it is written. */
const searchable = (text: string) => text.toLowerCase().replaceAll('-', '');

function Table({ summary }: { summary: Summary }) {
  const [length, setLength] = useState(rowsAtATime);
  return (
    <SummaryTable summary={{ ...summary, rows: summary.rows.slice(0, length) }}>
      <ShowMore remaining={summary.rows.length - length} onClick={() => setLength(length * 2)} />
    </SummaryTable>
  );
}

function Tables({ found }: { found: readonly (readonly [number, Summary])[] }) {
  const [length, setLength] = useState(tablesAtATime);
  return (
    <div className="shown">
      {found.slice(0, length).map(([index, summary]) => (
        <Table key={index} summary={summary} />
      ))}
      <ShowMore remaining={found.length - length} onClick={() => setLength(length + tablesAtATime)} />
    </div>
  );
}

/** The files' contents. There may be thousands of tables, so only the first matches are rendered. */
export function FileSummaries({ summaries }: { summaries: readonly Summary[] }) {
  const say = useSay();
  const language = useLanguage();
  const [typed, setTyped] = useState('');
  const search = searchable(useDeferredValue(typed)).trim();
  const texts = useMemo(() => summaries.map((one) => searchable(wordsIn(one, language))), [summaries, language]);
  const words = search.split(/\s+/);
  const found = [...summaries.entries()].filter(([index]) => words.every((word) => texts[index]?.includes(word)));
  const [count, all] = [found, summaries].map(({ length }) => length.toLocaleString(locales[language]));

  return (
    <>
      {summaries.length > 1 && (
        <>
          <SearchField
            label={say('Søg i indholdet, fx på CPR-nummer', 'Search the contents, such as for a CPR number')}
            value={typed}
            onChange={setTyped}
          />
          <p aria-live="polite" className="muted">
            {search
              ? say(`${count} af ${all} oversigter passer.`, `Matches in ${count} of ${all} tables.`)
              : say(`${all} oversigter.`, `${all} tables.`)}
          </p>
        </>
      )}
      <Tables key={search} found={found} />
    </>
  );
}
