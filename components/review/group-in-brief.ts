import { DETAILS, formOf, PREVIOUS, type Filing } from '@/lib/core/definition/filing';
import { headerOf } from '@/lib/core/fields/table';
import { inEachLanguage, sayIn, t, type Wording } from '@/lib/values/wording';
import type { FindingGroup } from '@/lib/worker/views';

/** A kind of finding in one sentence: where its first one is, and what that says. */
export function groupInBrief(filing: Filing, { findings: [first], count }: FindingGroup): Wording {
  if (!first) return t('', '');
  const { place, row, name, message } = first;
  const isInForm = place && place.table !== PREVIOUS && (place.table === DETAILS || place.table in filing.tables);
  const field = isInForm && place.key ? formOf(filing, place.table).fields[place.key] : undefined;
  return inEachLanguage((language) => {
    const say = sayIn(language);
    // A bare "and 2 more" after a name would read as two more people, though all the rows may be about one.
    const more = count > 1 ? say(` (${count} steder i alt)`, ` (${count} places in all)`) : '';
    const where = [row !== null && (name ?? say(`Række ${row}`, `Row ${row}`)) + more, field && say(headerOf(field))];
    return [where.filter(Boolean).join(' · '), say(message)].filter(Boolean).join(': ');
  });
}
