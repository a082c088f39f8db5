import type { AddressInfo } from 'node:net';
import { Command, CommanderError, Option } from 'commander';
import { isError } from '@/lib/filing/fault';
import { unplaced } from '@/lib/filing/finding';
import { checkFiles } from '@/lib/filings/check-files';
import { loadFilings } from '@/lib/filings/registry';
import type { DateOrder } from '@/lib/values/date';
import { Refusal } from '@/lib/values/problem';
import { isLanguage, languages, t, type Language } from '@/lib/values/wording';
import { clockAt, engineNamed, portNumber, refusalOf, tablePaths } from './arguments';
import { buildCommand } from './build';
import { givenPath } from './disk';
import { exitCodeOf, print, type Outcome, type Terminal } from './outcome';
import { defaultPort, host, serve } from './serve';
import { templateCommand } from './template';

export interface Host extends Terminal {
  /** The folder of the built site. */
  readonly site: string;
}

interface BuildFlags {
  details: string;
  table?: string[];
  out: string;
  now?: string;
  decimal?: 'comma' | 'point';
  dateOrder?: DateOrder;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];
const marks = { comma: ',', point: '.' } as const;
const danishHeadings: Record<string, string> = {
  'Usage:': 'Brug:',
  'Arguments:': 'Argumenter:',
  'Options:': 'Flag:',
  'Global Options:': 'Fælles flag:',
  'Commands:': 'Kommandoer:',
};

function programFor(terminal: Host, language: Language, finish: (outcome: Outcome) => void): Command {
  const say = (da: string, en: string) => t(da, en)[language];
  const program = new Command('klarfil')
    .description(say('Laver de filer, danske myndigheder vil have.', 'Makes the files that Danish authorities want.'))
    .addOption(
      new Option(
        '--lang <da|en>',
        say('sproget; dansk, hvis intet er valgt', 'the language; Danish unless chosen'),
      ).choices(languages),
    )
    .option('--json', say('skriv resultatet som JSON', 'print the result as JSON'))
    .helpOption('-h, --help', say('vis denne hjælp', 'show this help'))
    .helpCommand(false)
    .exitOverride()
    .configureOutput({ writeOut: (text) => terminal.out(text), outputError: () => undefined })
    .configureHelp({
      showGlobalOptions: true,
      optionDescription: ({ description }) => description,
      styleTitle: (title) => say(danishHeadings[title] ?? title, title),
    });
  const filingId = say('indberetningens id, fx dac7', "the filing's id, such as dac7");
  const otherClock = say('brug dette tidspunkt i stedet for uret', 'use this moment in place of the clock');
  const outFolder = say('mappen, filerne skrives i', 'the folder to write the files in');

  program
    .command('serve', { isDefault: true })
    .description(say(`vis appen på ${host}`, `serve the app on ${host}`))
    .option(
      '--port <N>',
      say(`porten; ellers ${defaultPort}`, `the port; otherwise ${defaultPort}`),
      String(defaultPort),
    )
    .action(async ({ port }: { port: string }) => {
      const server = await serve(terminal.site, portNumber(port));
      const address = `http://${host}:${(server.address() as AddressInfo).port}/`;
      terminal.out(
        say(
          `Klarfil kører på ${address}\nStop med Ctrl+C.\n`,
          `Klarfil is running at ${address}\nStop it with Ctrl+C.\n`,
        ),
      );
    });

  program
    .command('list')
    .description(say('vis indberetningerne og deres tabeller', 'list the filings and their tables'))
    .action(async () => {
      const list = (await loadFilings()).map(({ id, title, tables }) => ({
        id,
        title: title[language],
        tables: Object.keys(tables),
      }));
      const lines = list.map(({ id, title, tables }) => `${id}\t${title}\t${tables.join(', ')}`);
      terminal.out(`${program.opts().json ? JSON.stringify(list, null, 2) : lines.join('\n')}\n`);
    });

  program
    .command('template')
    .description(say('skriv details.json og et ark til hver tabel', 'write details.json and a sheet for each table'))
    .argument('<ID>', filingId)
    .requiredOption('--out <DIR>', outFolder)
    .option('--example', say('udfyld dem med et opdigtet eksempel', 'fill them with an invented example'))
    .action(async (id: string, { out, example = false }: { out: string; example?: boolean }) => {
      finish(await templateCommand(await engineNamed(id), out, example));
    });

  program
    .command('build')
    .description(say('kontrollér oplysningerne, og skriv filerne', 'check the data and write the files'))
    .argument('<ID>', filingId)
    .requiredOption('--details <FILE>', say('JSON-filen med stamoplysningerne', 'the JSON file with the details'))
    .option(
      '--table <NAME=FILE>',
      say('et ark med en tabels rækker; kan gentages', "a sheet with a table's rows; repeatable"),
      collect,
    )
    .requiredOption('--out <DIR>', outFolder)
    .option('--now <ISO>', otherClock)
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
    )
    .action(async (id: string, { details, table = [], out, now, decimal, dateOrder }: BuildFlags) => {
      const engine = await engineNamed(id);
      const answers = { decimal: decimal && marks[decimal], dateOrder };
      finish(
        await buildCommand(engine, {
          details,
          tables: tablePaths(table, engine),
          out,
          answers,
          now: clockAt(now),
          language,
        }),
      );
    });

  program
    .command('check')
    .description(say('kontrollér færdige filer, som modtageren ville', 'judge finished files as the receiver would'))
    .argument('<FILE...>', say('filerne, i den orden de er indberettet', 'the files, in filing order'))
    .option('--now <ISO>', otherClock)
    .action(async (paths: string[], { now }: { now?: string }) => {
      const { recognised, findings, isRefused } = await checkFiles(paths.map(givenPath), clockAt(now));
      finish({ files: [], findings, isRefused });
      if (program.opts().json || findings.some(isError)) return;
      for (const { name, title } of recognised)
        terminal.out(`${name}: ${title[language]}, ${say('ingen fejl', 'no errors')}\n`);
    });

  return program;
}

/** The language is needed before the arguments are parsed, to complain about them in it. */
function languageIn(args: readonly string[]): Language {
  const chosen = /(?:^|\n)--lang[\n=](.*)/.exec(args.join('\n'))?.[1] ?? '';
  return isLanguage(chosen) ? chosen : 'da';
}

/** Runs the command, and returns its exit code. */
export async function main(args: readonly string[], terminal: Host): Promise<number> {
  const language = languageIn(args);
  let exitCode = 0;
  const finish = (outcome: Outcome) => {
    print(outcome, terminal, language, args.includes('--json'));
    exitCode = exitCodeOf(outcome);
  };
  try {
    await programFor(terminal, language, finish).parseAsync(args, { from: 'user' });
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
    const refusal = thrown instanceof CommanderError ? refusalOf(thrown) : thrown;
    if (!(refusal instanceof Refusal)) throw thrown;
    finish({ files: [], findings: [unplaced(refusal.problem)], isRefused: true });
  }
  return exitCode;
}
