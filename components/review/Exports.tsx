import { proxy } from 'comlink';
import { useState } from 'react';
import { LanguageSelect } from '@/components/fields/LanguageSelect';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { SearchField } from '@/components/shell/SearchField';
import { Card } from '@/components/ui/Card';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { Language } from '@/lib/values/wording';
import type { ExportView } from '@/lib/worker/views';

/** An export of many files: all as a zip, or one at a time. */
function ManyFiles({ id, count }: ExportView) {
  const say = useSay();
  const { session, overview, fail } = useDraft();
  const [language, setLanguage] = useState<Language>(useLanguage());
  const [search, setSearch] = useState('');
  const [done, setDone] = useState<number>();
  const found = useWorkerQuery(
    async (worker) => (await worker.results.exports(language, search)).find((one) => one.id === id)?.found,
    language,
    search,
    overview.version,
  );

  const downloadAll = async () => {
    setDone(0);
    const zip = await session.results.exportZip(id, language, proxy(setDone)).finally(() => setDone(undefined));
    if (zip) saveFile(zip);
  };
  const downloadOne = async (index: number) => saveFile(await session.results.exportFile(id, language, index));
  const cancel = async () => session.results.cancel();

  return (
    <>
      <LanguageSelect label={say('Sprog', 'Language')} value={language} onChange={setLanguage} />
      {count > 1 && (
        <div className="actions">
          <button
            className="button button-secondary"
            onClick={() => void (done === undefined ? downloadAll() : cancel()).catch(fail)}
          >
            {done === undefined
              ? say(`Hent alle ${count} som zip`, `Download all ${count} as a zip`)
              : say('Annullér', 'Cancel')}
          </button>
          {done !== undefined && (
            <label>
              <progress value={done} max={count} /> {say(`${done} af ${count}`, `${done} of ${count}`)}
            </label>
          )}
        </div>
      )}
      {count > 5 && (
        <SearchField
          label={say('Søg efter en bestemt fil', 'Search for one file')}
          value={search}
          onChange={setSearch}
        />
      )}
      <ul className="entries files">
        {found?.map(({ label, index }) => (
          <li key={index}>
            {label}
            <button className="link-button" onClick={() => void downloadOne(index).catch(fail)}>
              {say('Hent', 'Download')}
              <span className="sr-only">: {label}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Files that are not for the authority: those that need a valid draft, or those that help to fix one. */
export function Exports({ requiresValidData }: { requiresValidData: boolean }) {
  const say = useSay();
  const language = useLanguage();
  const { session, overview, fail } = useDraft();
  const all = useWorkerQuery(async (worker) => worker.results.exports(language), overview.version);
  const download = async (id: string) => saveFile(await session.results.exportFile(id, language, 0));

  return all
    ?.filter(({ needsValidData }) => needsValidData === requiresValidData)
    .map((one) => (
      <Card key={one.id} title={say(one.title)} className="export screen-only">
        <p>{say(one.help)}</p>
        {requiresValidData ? (
          <ManyFiles {...one} />
        ) : (
          <button className="button button-secondary" onClick={() => void download(one.id).catch(fail)}>
            {say('Hent listen', 'Download the list')}
          </button>
        )}
      </Card>
    ));
}
