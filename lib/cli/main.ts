import type { AddressInfo } from 'node:net';
import { Command, CommanderError, Option } from 'commander';
import { unplacedFinding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { checkFiles } from '@/lib/filings/check-files';
import { loadFilings } from '@/lib/filings/registry';
import { Refusal } from '@/lib/values/problem';
import { isLanguage, languages, sayIn, type Language } from '@/lib/values/wording';
import { parseNow, engineNamed, exportNamed, parsePort, translateCommanderError } from './arguments';
import { buildCommand, exportCommand } from './build';
import { fileAtPath } from './disk';
import { collect, encodingHelp, inputsOf, withInputFlags, type InputFlags } from './input-flags';
import { exitCodeOf, print, type Outcome, type Terminal } from './outcome';
import { readCommand, type ReadFlags } from './read';
import { responseCommand, type ResponseFlags } from './response';
import { schemasAt, schemasHelp } from './schemas';
import { defaultPort, host, serve } from './serve';
import { openCommand, templateCommand } from './template';

export interface Host extends Terminal {
  /** The folder of the built site. */
  readonly site: string;
}

const danishHeadings: Record<string, string> = {
  'Usage:': 'Brug:',
  'Arguments:': 'Argumenter:',
  'Options:': 'Flag:',
  'Global Options:': 'Fælles flag:',
  'Commands:': 'Kommandoer:',
};

function createProgram(terminal: Host, language: Language, finish: (outcome: Outcome) => Promise<void>): Command {
  const say = sayIn(language);
  const program = new Command('klarfil')
    .description(say('Laver de filer, danske myndigheder kræver.', 'Makes the files that Danish authorities require.'))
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
    .configureOutput({ writeOut: (text) => void terminal.out(text), outputError: () => undefined })
    .configureHelp({
      showGlobalOptions: true,
      helpWidth: 100,
      optionDescription: ({ description }) => description,
      styleTitle: (title) => say(danishHeadings[title] ?? title, title),
    });
  const idHelp = say('indberetningens id, fx dac7', "the filing's id, such as dac7");
  const filesHelp = say('filerne, i den rækkefølge de er indberettet', 'the files, in filing order');
  const nowHelp = say('brug dette tidspunkt i stedet for uret', 'use this date and time in place of the clock');
  const outHelp = say('mappen, filerne skrives i', 'the folder to write the files in');

  program
    .command('serve', { isDefault: true })
    .description(say(`vis appen på ${host}`, `serve the app on ${host}`))
    .option(
      '--port <N>',
      say(`porten; ellers ${defaultPort}`, `the port; otherwise ${defaultPort}`),
      String(defaultPort),
    )
    .action(async ({ port }: { port: string }) => {
      const server = await serve(terminal.site, parsePort(port));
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
    .description(
      say(
        'skriv details.json, et ark til hver tabel og en projektmappe',
        'write details.json, a sheet for each table and a workbook',
      ),
    )
    .argument('<ID>', idHelp)
    .requiredOption('--out <DIR>', outHelp)
    .option('--example', say('udfyld dem med et opdigtet eksempel', 'fill them with an invented example'))
    .action(async (id: string, { out, example = false }: { out: string; example?: boolean }) => {
      await finish(await templateCommand(await engineNamed(id), out, example, language));
    });

  withInputFlags(program.command('build'), language)
    .description(say('kontrollér oplysningerne, og skriv filerne', 'check the data and write the files'))
    .argument('<ID>', idHelp)
    .requiredOption('--out <DIR>', outHelp)
    .option('--now <ISO>', nowHelp)
    .action(async (id: string, flags: InputFlags) => {
      const engine = await engineNamed(id);
      await finish(await buildCommand(engine, await inputsOf(flags, engine), flags.out, language));
    });

  withInputFlags(program.command('export'), language)
    .description(say('skriv filer til andre end myndigheden', 'write files for others than the authority'))
    .argument('<ID>', idHelp)
    .argument('<WHAT>', say('fx statements for dac7', 'such as statements for dac7'))
    .requiredOption('--out <DIR>', outHelp)
    .option('--now <ISO>', nowHelp)
    .action(async (id: string, what: string, flags: InputFlags) => {
      const engine = await engineNamed(id);
      await finish(
        await exportCommand(engine, exportNamed(what, engine), await inputsOf(flags, engine), flags.out, language),
      );
    });

  withInputFlags(program.command('answer'), language)
    .description(say('vis, hvilke rækker myndighedens svar handler om', "match the authority's response to the rows"))
    .argument('<ID>', idHelp)
    .argument(
      '<FILE...>',
      say(
        'svarfilen eller mailen gemt som tekst; for renter også flere filer eller en zip-fil',
        'the response file, or the email saved as text; for interest also several files or a zip',
      ),
    )
    .option('--sent <FILE>', say('den fil, der blev afleveret', 'the file that was submitted'), collect)
    .addOption(
      new Option('--test <yes|no>', say('om afleveringen var en test', 'whether the submission was a test')).choices([
        'yes',
        'no',
      ]),
    )
    .option('--now <ISO>', nowHelp)
    .action(async (id: string, paths: [string, ...string[]], flags: InputFlags & ResponseFlags) => {
      const engine = await engineNamed(id);
      await finish(await responseCommand(engine, paths, await inputsOf(flags, engine), flags));
    });

  program
    .command('open')
    .description(say('gør færdige filer til details.json og ark', 'turn finished files into details.json and sheets'))
    .argument('<FILE...>', filesHelp)
    .requiredOption('--out <DIR>', outHelp)
    .option('--now <ISO>', nowHelp)
    .action(async (paths: string[], { out, now }: { out: string; now?: string }) =>
      finish(await openCommand(paths, out, parseNow(now))),
    );

  program
    .command('check')
    .description(
      say('kontrollér færdige filer, som modtageren ville gøre det', 'check finished files as the authority would'),
    )
    .argument('<FILE...>', filesHelp)
    .option('--now <ISO>', nowHelp)
    .option('--schemas <PATH>', say(schemasHelp), collect)
    .action(async (paths: string[], { now, schemas }: { now?: string; schemas?: string[] }) => {
      const checked = await checkFiles(paths.map(fileAtPath), parseNow(now), schemas && (await schemasAt(schemas)));
      const { recognised, findings, summaries, isRefused } = checked;
      await finish({ files: [], findings, summaries, isRefused });
      if (program.opts().json || findings.some(isError)) return;
      for (const { name, title } of recognised)
        terminal.out(`${name}: ${title[language]}, ${say('ingen fejl', 'no errors')}\n`);
    });

  program
    .command('read')
    .description(say('vis et ark, som Klarfil ser det', 'show a sheet as Klarfil sees it'))
    .argument('<FILE>', say('en CSV-fil eller en projektmappe', 'a CSV file or a workbook'))
    .option('--sheet <NAME>', say('arket; ellers det første synlige', 'the sheet; otherwise the first visible one'))
    .option('--encoding <NAME>', say(encodingHelp))
    .action(async (path: string, flags: ReadFlags) => {
      await terminal.out(`${JSON.stringify(await readCommand(path, flags))}\n`);
    });

  return program;
}

/** The language is read before parsing, so that parse errors can use it. */
function languageIn(args: readonly string[]): Language {
  const chosen = /(?:^|\n)--lang[\n=](.*)/.exec(args.join('\n'))?.[1] ?? '';
  return isLanguage(chosen) ? chosen : 'da';
}

/** Runs the command, and returns its exit code. */
export async function main(args: readonly string[], terminal: Host): Promise<number> {
  const language = languageIn(args);
  let exitCode = 0;
  const finish = async (outcome: Outcome) => {
    await print(outcome, terminal, language, args.includes('--json'));
    exitCode = exitCodeOf(outcome);
  };
  try {
    await createProgram(terminal, language, finish).parseAsync(args, { from: 'user' });
  } catch (thrown) {
    if (thrown instanceof CommanderError && thrown.exitCode === 0) return 0;
    const refusal = thrown instanceof CommanderError ? translateCommanderError(thrown) : thrown;
    if (!(refusal instanceof Refusal)) throw thrown;
    await finish({ files: [], findings: [unplacedFinding(refusal.problem)], isRefused: true });
  }
  return exitCode;
}
