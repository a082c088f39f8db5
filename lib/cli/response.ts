import { refuseSeveralFiles, type ParsedResponse } from '@/lib/core/authority-files/response';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Engine } from '@/lib/core/engine/engine';
import { findingOf, unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { Refusal } from '@/lib/values/problem';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { attachmentAt } from './disk';
import { load, type Inputs } from './load';
import type { Outcome } from './outcome';

export interface ResponseFlags {
  sent?: string[];
  test?: 'yes' | 'no';
}

const note = (code: string, message: Wording, table?: string) =>
  unplacedFinding({ code, severity: 'note', message }, table);

const askIfTest = t(
  'Den næste aflevering afhænger af, om denne var en test. Svar med --test yes eller --test no.',
  'The next submission depends on whether this one was a test. Say so with --test yes or --test no.',
);

const giveToBuild = t(
  'Giv svaret til næste klarfil build med --answer, så afgør det, hvad der sendes som rettelse.',
  'Give the answer to the next klarfil build with --answer, and it decides what goes as a correction.',
);

const offerFindings = ({ label, reason, details }: NonNullable<ParsedResponse['offer']>): Finding[] =>
  Object.entries(details).map(([column, value]) => ({
    ...note('answer.next', reason ? sentences(reason, label) : label, DETAILS),
    column,
    value,
  }));

/** Maps the problems in an authority's response to the rows of the sheets that the delivery was built from. */
export async function responseCommand(
  engine: Engine,
  paths: readonly [string, ...string[]],
  inputs: Inputs,
  flags: ResponseFlags,
): Promise<Outcome> {
  const { filing } = engine;
  if (!engine.readResponse)
    throw new Refusal(
      'call.no-answer',
      t(`Klarfil kan ikke læse svar til ${filing.id}.`, `Klarfil cannot read responses to ${filing.id}.`),
    );
  refuseSeveralFiles(filing, paths.length);
  const [first, ...rest] = paths;
  const files: [Attachment, ...Attachment[]] = [await attachmentAt(first)];
  // One at a time, since ten thousand open files are more than a system allows.
  for (const path of rest) files.push(await attachmentAt(path));
  const response = { files, wasTest: flags.test && flags.test === 'yes' };
  const sent = (await Promise.all((flags.sent ?? []).map(attachmentAt))).reverse();
  const loaded = await load(engine, { ...inputs, responses: [...inputs.responses, response], sent });
  if ('files' in loaded) return loaded;

  const { verdict, problems, offer, isUnrelated } = loaded.responses.at(-1) as ParsedResponse;
  const countsInBuild = filing.answer?.decidesNext && flags.test === 'no' && !isUnrelated;
  const needsTestFlag = filing.answer?.asksIfTest && !flags.test && !isUnrelated;
  return {
    files: [],
    findings: [
      ...problems.map((problem) => findingOf(problem, filing, loaded.draft)),
      note('answer.verdict', verdict),
      ...(needsTestFlag ? [note('answer.was-test', askIfTest)] : []),
      ...(countsInBuild ? [note('answer.next-build', giveToBuild)] : []),
      ...(offer ? offerFindings(offer) : []),
    ],
  };
}
