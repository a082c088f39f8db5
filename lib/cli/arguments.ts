import type { CommanderError } from 'commander';
import * as z from 'zod';
import { takesPrevious } from '@/lib/core/definition/filing';
import type { Engine } from '@/lib/core/engine/engine';
import { filingIds, loadEngine } from '@/lib/filings/registry';
import { encodingIds, encodingNamed, type EncodingId } from '@/lib/values/encodings';
import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

export const usageError = (message: Wording) => new Refusal('call.wrong', message);

/** Translates a Commander error. The flag or argument at issue is the first quoted part of its message. */
export function translateCommanderError({ code, message }: CommanderError): Refusal {
  const subject = /'([^']+)'/.exec(message)?.[1] ?? '';
  const allowed = /choices are (.*)\./.exec(message)?.[1] ?? '';
  const danish: Record<string, string> = {
    'commander.unknownOption': `Flaget ${subject} kendes ikke.`,
    'commander.missingMandatoryOptionValue': `Flaget ${subject} mangler.`,
    'commander.optionMissingArgument': `Flaget ${subject} mangler sin værdi.`,
    'commander.missingArgument': `Argumentet ${subject} mangler.`,
    'commander.invalidArgument': `Flaget ${subject} skal være en af disse: ${allowed}.`,
  };
  const english =
    code === 'commander.excessArguments'
      ? 'Unknown command, or too many arguments'
      : message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return usageError(
    t(
      `${danish[code] ?? 'Kommandoen kendes ikke, eller den har for mange argumenter.'} Se "klarfil --help".`,
      `${english.replace(/\.$/, '')}. See "klarfil --help".`,
    ),
  );
}

export function engineNamed(id: string): Promise<Engine> {
  if (filingIds.includes(id)) return loadEngine(id);
  const ids = filingIds.join(', ');
  throw usageError(
    t(`Ingen indberetning hedder "${id}". Vælg mellem: ${ids}.`, `No filing is called "${id}". Choose from: ${ids}.`),
  );
}

/** Each table's files, in the order given. */
function pathsByTable(flag: string, pairs: readonly string[], names: readonly string[]): Map<string, string[]> {
  const paths = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, name = '', path = ''] = /^([^=]*)=(.+)$/s.exec(pair) ?? [];
    if (!names.includes(name)) {
      throw usageError(
        t(
          `"${flag} ${pair}" skal skrives NAVN=FIL, med et af disse navne: ${names.join(', ')}.`,
          `"${flag} ${pair}" must be NAME=FILE, with one of these names: ${names.join(', ')}.`,
        ),
      );
    }
    paths.set(name, [...(paths.get(name) ?? []), path]);
  }
  return paths;
}

export const tablePaths = (pairs: readonly string[], { filing }: Engine) =>
  pathsByTable('--table', pairs, Object.keys(filing.tables));

export function mergePaths(pairs: readonly string[], { filing }: Engine) {
  const names = Object.keys(filing.tables).filter((name) => filing.tables[name]?.importing?.merging);
  if (pairs.length === 0 || names.length > 0) return pathsByTable('--merge', pairs, names);
  throw usageError(t(`${filing.id} bruger ikke --merge.`, `${filing.id} does not use --merge.`));
}

/** A time needs its zone, or the result would depend on the computer's. A date alone is midnight in UTC. */
const isoTime = z.union([
  z.iso.datetime({ offset: true }),
  z.iso.datetime({ offset: true, precision: -1 }),
  z.iso.date(),
]);

export function parseNow(text: string | undefined): Date {
  if (text === undefined) return new Date();
  if (isoTime.safeParse(text).success) return new Date(text);
  throw usageError(
    t(
      '--now skal være et tidspunkt med tidszone, fx 2026-01-15T09:30:00Z.',
      '--now must be a date and time with its time zone, like 2026-01-15T09:30:00Z.',
    ),
  );
}

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw usageError(t('--port skal være et tal fra 0 til 65535.', '--port must be a number from 0 to 65535.'));
}

/** Unicode is recognised by content, so naming it changes nothing. */
export function parseEncoding(name: string | undefined): EncodingId | undefined {
  if (name === undefined || /^utf-?(?:8|16)/i.test(name)) return undefined;
  const [id, ids] = [encodingNamed(name), encodingIds.join(', ')];
  if (id) return id;
  throw usageError(t(`--encoding skal være en af disse: ${ids}.`, `--encoding must be one of these: ${ids}.`));
}

export function previousPaths(paths: readonly string[], { filing }: Engine): readonly string[] {
  if (paths.length === 0 || takesPrevious(filing) || filing.period.comparesWithAll) return paths;
  throw usageError(t(`${filing.id} bruger ikke --previous.`, `${filing.id} does not use --previous.`));
}

export function schemaPaths(paths: readonly string[], { filing }: Engine): readonly string[] {
  if (paths.length === 0 || filing.schemas) return paths;
  throw usageError(
    t(
      `${filing.id} bruger ikke --schemas. Validér den færdige fil med: klarfil check FIL --schemas STI`,
      `${filing.id} does not use --schemas. Validate the finished file with: klarfil check FILE --schemas PATH`,
    ),
  );
}

export function answerPaths(paths: readonly string[], { filing }: Engine): readonly string[] {
  if (paths.length === 0 || filing.answer?.decidesNext) return paths;
  throw usageError(t(`${filing.id} bruger ikke --answer.`, `${filing.id} does not use --answer.`));
}

export function exportNamed(id: string, { filing, exports = [] }: Engine) {
  const found = exports.find((candidate) => candidate.id === id);
  if (found) return found;
  const ids = exports.map((one) => one.id).join(', ') || '–';
  throw usageError(
    t(
      `${filing.id} har ingen eksport, der hedder "${id}". Vælg mellem: ${ids}.`,
      `${filing.id} has no export called "${id}". Choose from: ${ids}.`,
    ),
  );
}
