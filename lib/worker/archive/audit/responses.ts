import { danishTime, dayFirstTime } from '@/lib/values/calendar';
import { sayIn, type Language } from '@/lib/values/wording';
import type { Download } from '@/lib/workspace/archive';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { loadResponses } from '@/lib/workspace/drafts';
import { inFolder, names } from './layout';
import { columnsOf, note, shortened, type Section, type Source } from './section';

const maxRows = 200;

/** The files of the authority's responses that are stored with those downloads' drafts, each once. */
export async function responseFiles(downloads: readonly Download[], language: Language): Promise<Source['responses']> {
  const drafts = [...new Set(downloads.map(({ draft }) => draft))];
  // A store that cannot be read must not stop the pack of a build that is only in memory.
  const responses = await Promise.all(drafts.map((draft) => loadResponses(draft).catch(() => [])));
  const files = responses.flat().flatMap(({ files: own, ...about }) => own.map((file) => ({ ...file, ...about })));
  return inFolder(names.responses[language], [...new Map(files.map((file) => [checksumOfFile(file), file])).values()]);
}

export const responses: Section = ({ filing, download, responses: files }, language) => {
  if (!filing.answer) return [];
  const say = sayIn(language);
  const heading = say('Myndighedens svar', "The authority's answers");
  const help = say(
    'Svar gemmes med periodens kladder, ikke i arkivet. Et svar, der er fjernet, erstattet af et nyere eller slettet med sin kladde, er ikke med. Et svar kan gælde en anden af periodens filer.',
    "Answers are kept with the period's drafts, not in the archive. One that has been removed, replaced by a newer one or deleted with its draft is not included. An answer may be to another of the period's files.",
  );
  if (files.length === 0) return [note(heading, `${say('Ingen er gemt.', 'None is stored.')} ${help}`)];

  const kindOf = (wasTest?: boolean) => {
    if (wasTest === undefined) return '';
    return wasTest
      ? say('Svar på en test', 'Answer to a test')
      : say('Svar på en rigtig aflevering', 'Answer to a real filing');
  };
  const whenOf = (readAt?: string) => {
    if (!readAt) return '';
    const order =
      readAt < download.builtAt
        ? say('før denne blev lavet', 'before this one was built')
        : say('efter denne blev lavet', 'after this one was built');
    return `${say('Indlæst', 'Read')} ${dayFirstTime(danishTime(new Date(readAt)))}, ${order}`;
  };
  const cut = say(`Her står de første ${maxRows}.`, `These are the first ${maxRows}.`);
  const rows = files
    .slice(0, maxRows)
    .map(({ name, readAt, wasTest }) => [shortened(name), whenOf(readAt), kindOf(wasTest)]);
  return [{ heading, help: files.length > maxRows ? `${help} ${cut}` : help, columns: columnsOf(4, 3, 2), rows }];
};
