import type { ReceivedResponse } from '@/lib/core/definition/finished-file';
import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import type { Input } from '../model/account';
import { systems } from '../systems';
import { say } from './messages';
import { answersIn, type Answer } from './parse';

// Tells the answers that are about a draft's reporter, year and system from those that are not.

/** An answer has no element for its system. Its paths may start at the report's root, or it may quote the zip's name. */
const systemNamedBy = ({ paths, delivery }: Answer): string | undefined =>
  /RenteIndberetning(\p{L}+?)Struktur/u.exec(paths.join(' '))?.[1] ??
  systems.find(({ id }) => delivery?.includes(id))?.name;

/** A delivery is for one system, so one answer that names it speaks for the rest. */
const systemsIn = memoize((answers: readonly Answer[]) => {
  const named = answers.map(systemNamedBy);
  const ofDelivery = new Map(
    answers.flatMap(({ delivery }, at) => (delivery && named[at] ? [[delivery, named[at]]] : [])),
  );
  return answers.map(({ delivery = '' }, at) => named[at] ?? ofDelivery.get(delivery));
});

/** A response's answers about the draft, and a warning for everything else in it. */
export function answersAbout({ files }: ReceivedResponse, { details, filingId }: Input) {
  const { answers, unread } = answersIn(files);
  const [{ year, seNumber }, named] = [details.known, systemsIn(answers)];
  const ownSystem = systems.find(({ id }) => id === filingId)?.name;
  const judged = answers.map((answer, at) => {
    const [system, { periodEnd }] = [named[at], answer];
    const differences = [
      answer.reporter !== seNumber && say.reporter(answer.reporter),
      Number(answer.year) !== year && say.year(answer.year),
      periodEnd !== undefined && !periodEnd.includes('-12-31') && say.quarter(periodEnd),
      system !== undefined && system !== ownSystem && say.system(system),
    ];
    return { answer, differences: differences.filter((one) => one !== false) };
  });
  const others = groupBy(judged, ({ differences }) => differences.map(({ en }) => en).join() || undefined);
  const problems: Problem[] = [
    ...Array.from(others.values(), ([{ answer, differences }, ...rest]): Problem => ({
      code: 'interest.other-answer',
      severity: 'warning',
      message: say.otherSubject(answer.file, rest.length, differences),
    })),
    ...unread.map(({ file, cause }): Problem => ({
      code: 'interest.unread-answer',
      severity: 'warning',
      message: say.unread(file, cause),
    })),
  ];
  return { own: judged.flatMap(({ answer, differences }) => (differences.length > 0 ? [] : answer)), problems };
}
