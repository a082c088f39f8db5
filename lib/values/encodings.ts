import { t } from './wording';

/** The code pages that a text file which is not Unicode can be read in. */
export const encodings = {
  'windows-1252': { name: 'Windows-1252', languages: t('dansk og vesteuropæisk', 'Danish and Western European') },
  cp850: { name: 'MS-DOS (850)', languages: t('vesteuropæisk', 'Western European') },
  cp865: { name: 'MS-DOS (865)', languages: t('nordisk', 'Nordic') },
  macintosh: { name: 'Macintosh', languages: t('vesteuropæisk', 'Western European') },
  'windows-1250': { name: 'Windows-1250', languages: t('centraleuropæisk', 'Central European') },
  'iso-8859-2': { name: 'ISO-8859-2', languages: t('centraleuropæisk', 'Central European') },
  'windows-1257': { name: 'Windows-1257', languages: t('baltisk', 'Baltic') },
  'windows-1254': { name: 'Windows-1254', languages: t('tyrkisk', 'Turkish') },
  'windows-1251': { name: 'Windows-1251', languages: t('kyrillisk', 'Cyrillic') },
  'windows-1253': { name: 'Windows-1253', languages: t('græsk', 'Greek') },
};

export type EncodingId = keyof typeof encodings;

/** The likeliest first. */
export const encodingIds = Object.keys(encodings) as EncodingId[];

/** Those that a Danish computer saves in. */
export const westernEncodings: readonly EncodingId[] = ['windows-1252', 'cp850', 'cp865', 'macintosh'];

const aliases: Record<string, string> = {
  latin1: '1252',
  iso88591: '1252',
  ansi: '1252',
  latin2: 'iso88592',
  mac: 'macintosh',
  macroman: 'macintosh',
};
const bare = (name: string) => name.toLowerCase().replace(/^(?:windows|win|cp|ibm|(?:ms-?)?dos)|[^a-z\d]/g, '');

/** By any of its usual names: `windows-1250`, `CP1250`, `1250`. */
export const encodingNamed = (name: string): EncodingId | undefined =>
  encodingIds.find((id) => [bare(name), aliases[bare(name)]].includes(bare(id)));
