import { Option, type Command } from 'commander';
import type { Engine } from '@/lib/core/engine/engine';
import type { DateOrder } from '@/lib/values/date';
import { sayIn, t, type Language } from '@/lib/values/wording';
import { answerPaths, mergePaths, parseNow, previousPaths, schemaPaths, tablePaths } from './arguments';
import { attachmentAt } from './disk';
import type { Inputs } from './load';
import { mappingsOf, type MappingFlags } from './mappings';
import { schemasHelp } from './schemas';

const decimalMarks = { comma: ',', point: '.' } as const;

export interface InputFlags extends MappingFlags {
  details: string;
  table?: string[];
  merge?: string[];
  previous?: string[];
  schemas?: string[];
  answer?: string[];
  out: string;
  now?: string;
  decimal?: keyof typeof decimalMarks;
  dateOrder?: DateOrder;
}

export const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export const encodingHelp = t(
  'tegnsættet i en tekstfil, der ikke er Unicode, fx windows-1250',
  'the encoding of a text file that is not Unicode, such as windows-1250',
);

const repeatableFlags = {
  '--table <NAME=FILE>': t(
    'et ark med en tabels rækker; kan gentages, også for én tabel, med den nyeste fil sidst',
    "a sheet with a table's rows; repeatable, also for one table, with the newest file last",
  ),
  '--merge <NAME=FILE>': t(
    'et ark med et id og nogle kolonner, som opdaterer tabellens rækker; en tom celle sletter intet',
    "a sheet with an id and some columns, which updates the table's rows; an empty cell erases nothing",
  ),
  '--previous <FILE>': t(
    'en tidligere indberettet fil; kan gentages, i den rækkefølge filerne er indberettet',
    'a file that was filed before; repeat it in filing order',
  ),
  '--schemas <PATH>': schemasHelp,
  '--answer <FILE>': t(
    'myndighedens svar på en rigtig indberetning, aldrig på en prøve; kan gentages, med det nyeste sidst',
    "the authority's answer to a real filing, never to a dry run; repeatable, with the newest last",
  ),
  '--mapping <FILE>': t('et kolonnevalg, der er gemt fra browseren', 'a mapping that was saved from the browser'),
  '--source <[TABLE:]ID>': t(
    'læs filen som denne kilde; none for ingen',
    'read the file as this source; none for no source',
  ),
  '--encoding <[TABLE:]NAME>': encodingHelp,
  '--sheet <[TABLE:]NAME>': t('arket i en projektmappe', 'the sheet of a workbook'),
  '--header-row <[TABLE:]N>': t('rækken med overskrifterne', 'the row of the headers'),
  '--column <[TABLE:]HEADER=COLUMN>': t(
    'hvad en af filens kolonner er; - for intet. Flere kolonner til ét beløb lægges sammen',
    "what one of the file's columns is; - for nothing. Several columns for one amount are added up",
  ),
  '--read-as <[TABLE:]HEADER=HOW>': t(
    'minor-units, negated, as-is eller en tidszone som UTC eller Europe/Oslo',
    'minor-units, negated, as-is, or a time zone such as UTC or Europe/Oslo',
  ),
  '--rows <[TABLE:]HEADER:TEXT=KIND>': t(
    'hvad rækker med den tekst er: keep eller skip, og i payouts sale, refund, adjustment eller fee. * er alle andre',
    'what the rows with that text are: keep or skip, and in payouts sale, refund, adjustment or fee. * is every other',
  ),
  '--hidden-rows <[TABLE:]keep|skip>': t(
    'om skjulte og frafiltrerede rækker i et ark tæller med',
    "whether a sheet's hidden and filtered rows count",
  ),
  '--overlap <[TABLE:]newer|older|both>': t(
    'hvilken fils linje der tæller, når to filer har den',
    "which file's line counts where two files have it",
  ),
  '--set <[TABLE:]COLUMN=VALUE>': t(
    'én værdi til alle rækker i en kolonne, filen mangler',
    'one value for all rows, in a column that the file lacks',
  ),
  '--value <[TABLE:]COLUMN:TEXT=VALUE>': t('hvad en ukendt tekst betyder', 'what an unknown text means'),
};

export function withInputFlags(command: Command, language: Language): Command {
  const say = sayIn(language);
  command.requiredOption(
    '--details <FILE>',
    say('JSON-filen med stamoplysningerne', "the JSON file with the filing's details"),
  );
  for (const [flag, help] of Object.entries(repeatableFlags)) command.option(flag, say(help), collect);
  return command
    .addOption(
      new Option(
        '--decimal <comma|point>',
        say('decimaltegnet, hvor arket ikke viser det', 'the decimal mark, where the sheet does not show it'),
      ).choices(Object.keys(decimalMarks)),
    )
    .addOption(
      new Option(
        '--date-order <day-first|month-first>',
        say(
          'om dag eller måned står først, hvis arket ikke viser det',
          'whether the day or the month comes first, where the sheet does not show it',
        ),
      ).choices(['day-first', 'month-first']),
    );
}

export async function inputsOf(flags: InputFlags, engine: Engine): Promise<Inputs> {
  const { details, table = [], merge = [], previous = [], answer = [], now, decimal, dateOrder } = flags;
  const [tables, merges] = [tablePaths(table, engine), mergePaths(merge, engine)];
  return {
    details,
    tables,
    merges,
    mappings: await mappingsOf(flags, engine, [...new Set([...tables.keys(), ...merges.keys()])]),
    previous: previousPaths(previous, engine),
    schemas: schemaPaths(flags.schemas ?? [], engine),
    responses: await Promise.all(
      answerPaths(answer, engine).map(async (path) => ({ files: [await attachmentAt(path)] as const, wasTest: false })),
    ),
    answers: { decimal: decimal && decimalMarks[decimal], dateOrder },
    now: parseNow(now),
  };
}
