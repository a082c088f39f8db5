import { Option, type Command } from 'commander';
import type { Engine } from '@/lib/filing/engine';
import type { DateOrder } from '@/lib/values/date';
import { t, type Language } from '@/lib/values/wording';
import { clockAt, previousPaths, tablePaths } from './arguments';
import type { Inputs } from './load';

const marks = { comma: ',', point: '.' } as const;

export interface InputFlags {
  details: string;
  table?: string[];
  previous?: string[];
  out: string;
  now?: string;
  decimal?: keyof typeof marks;
  dateOrder?: DateOrder;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** The flags that say what a draft is made from. */
export function withInputFlags(command: Command, language: Language): Command {
  const say = (da: string, en: string) => t(da, en)[language];
  return command
    .requiredOption('--details <FILE>', say('JSON-filen med stamoplysningerne', 'the JSON file with the details'))
    .option(
      '--table <NAME=FILE>',
      say('et ark med en tabels rækker; kan gentages', "a sheet with a table's rows; repeatable"),
      collect,
    )
    .option(
      '--previous <FILE>',
      say(
        'en tidligere indberettet fil; gentages i indberetningsorden',
        'a file that was filed before; repeat it in filing order',
      ),
      collect,
    )
    .addOption(
      new Option(
        '--decimal <comma|point>',
        say('decimaltegnet, hvor arket ikke viser det', 'the decimal mark, where the sheet does not show it'),
      ).choices(Object.keys(marks)),
    )
    .addOption(
      new Option(
        '--date-order <day-first|month-first>',
        say('datoernes orden, hvor arket ikke viser den', 'the order of dates, where the sheet does not show it'),
      ).choices(['day-first', 'month-first']),
    );
}

export const inputsOf = (
  { details, table = [], previous = [], now, decimal, dateOrder }: InputFlags,
  engine: Engine,
): Inputs => ({
  details,
  tables: tablePaths(table, engine),
  previous: previousPaths(previous, engine),
  answers: { decimal: decimal && marks[decimal], dateOrder },
  now: clockAt(now),
});
