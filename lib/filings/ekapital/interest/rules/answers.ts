import { note, rulesFor, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { firstValue } from '../model/account';
import { correctedBy, isCorrection, isMarkedAsCorrection } from '../model/history';
import { answersAbout } from '../response/subject';
import { accountRule } from './rule';

const { filingRule } = rulesFor<Interest>();

const say = {
  asCorrection: t(
    'Ifølge Skattestyrelsens svar er kontoen indberettet, så den sendes som rettelse. Er den uændret, må du også udelade den.',
    "By Skattestyrelsen's answer the account has been filed, so it goes as a correction. If it is unchanged, you may also leave it out.",
  ),
  asNew: t(
    'Ifølge Skattestyrelsens svar er kontoen afvist eller trukket tilbage, så den sendes som ny og ikke som rettelse.',
    "By Skattestyrelsen's answer the account was rejected or withdrawn, so it goes as new and not as a correction.",
  ),
  otherId: (id: string) =>
    t(
      `Ifølge Skattestyrelsens svar gælder den indberetning ikke, så rettelsen henviser i stedet til ${id}.`,
      `By Skattestyrelsen's answer that report is not in force, so the correction refers to ${id} instead.`,
    ),
  undecided: (file: string) =>
    t(
      `Svaret ${file} bruges ikke, før du har oplyst, om det gælder en prøve. Gør det i trinnet "Myndighedens svar".`,
      `The answer ${file} is not used until you have said whether it is for a dry run. Do that in the step "The authority's answer".`,
    ),
};

const section = 'IndberetningValideringStatus';

const theStatusDecides = accountRule(
  {
    code: 'interest.status-decides',
    section,
    description:
      'An account in force goes as a correction, and a rejected or invalidated one as new, whatever its row says.',
  },
  (account, data) => {
    const [isMarked, goesAsCorrection] = [isMarkedAsCorrection(account), isCorrection(account, data)];
    if (isMarked !== goesAsCorrection)
      return isMarked
        ? warning(account[0].at('isCorrection'), say.asNew)
        : note(account[0].at('accountId'), say.asCorrection);
    const [typed, used] = [firstValue(account, 'corrects'), correctedBy(account, data)];
    return typed && used && typed !== used ? warning(account[0].at('corrects'), say.otherId(used)) : undefined;
  },
);

const everyAnswerIsUsed = filingRule(
  {
    code: 'interest.answer-undecided',
    section,
    description: 'An answer counts once it is known not to be from a dry run. What cannot be used in it is named.',
  },
  (data) =>
    data.responses
      .filter(({ wasTest, isOfOtherDraft }) => !wasTest && !isOfOtherDraft)
      .flatMap((response) => {
        const { own, problems } = answersAbout(response, data);
        if (response.wasTest === false) return problems;
        return own.length > 0 ? [warning(undefined, say.undecided(response.files[0].name))] : [];
      }),
);

export const answerRules = [theStatusDecides, everyAnswerIsUsed];
