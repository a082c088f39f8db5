import { error, rulesAbout } from '@/lib/core/rules/rule';
import { lostZeroInPostCode } from '@/lib/values/post-code';
import type { Place } from '@/lib/values/problem';
import { readTin } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';

const say = {
  streetOrPostBox: t(
    'Adressen på en ejer i udlandet (valutaudlænding) skal have en vej eller en postboks.',
    "A non-resident's address needs a street or a post box.",
  ),
  foreignCountry: t(
    'Vælg landet for en ejer i udlandet (valutaudlænding). Det kan ikke være Danmark.',
    "Choose the non-resident's country. It cannot be Denmark.",
  ),
};

type Key = 'street' | 'postBox' | 'postCode' | 'country' | 'tin' | 'firstName' | 'lastName';

/** A holder who lives abroad. A company has its name as both the first and the last. */
export type NonResident = Readonly<Partial<Record<Key, string>>> & { at(key: Key): Place };

/** The rules about non-residents, shared by the eKapital systems. */
export function abroadRules<Input>(nonResidentsOf: (input: Input) => Iterable<NonResident>, section: string) {
  const rule = rulesAbout('row', nonResidentsOf);

  const aNonResidentHasAStreetOrPostBox = rule(
    { code: 'ekapital.street-or-post-box', section, description: 'A non-resident has a street or a post box.' },
    (holder) => (holder.street || holder.postBox ? undefined : error(holder.at('street'), say.streetOrPostBox)),
  );

  const aNonResidentLivesAbroad = rule(
    { code: 'ekapital.foreign-country', section, description: 'A non-resident has a country other than Denmark.' },
    (holder) => ((holder.country ?? 'DK') === 'DK' ? error(holder.at('country'), say.foreignCountry) : undefined),
  );

  const aTinFitsItsCountry = rule(
    { code: 'ekapital.tin', section, description: "A foreign tax number has its country's form." },
    (holder) => {
      const { tin, country = 'DK', firstName, lastName } = holder;
      const problem =
        tin && country !== 'DK'
          ? readTin(tin, country, firstName === lastName ? 'entity' : 'person').problem
          : undefined;
      return problem && { ...problem, place: holder.at('tin') };
    },
  );

  const aPostCodeHasItsZeros = rule(
    {
      code: 'post-code.lost-zero',
      section,
      description: 'A post code that is too short for its country gets a warning.',
    },
    (holder) => {
      const problem = lostZeroInPostCode(holder.postCode, holder.country);
      return problem && { ...problem, place: holder.at('postCode') };
    },
  );

  return [aNonResidentHasAStreetOrPostBox, aNonResidentLivesAbroad, aTinFitsItsCountry, aPostCodeHasItsZeros];
}
