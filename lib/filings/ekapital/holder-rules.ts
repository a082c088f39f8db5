import type { Row } from '@/lib/core/draft/record';
import type { Field } from '@/lib/core/fields/table';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { birthDateInCpr } from '@/lib/values/cpr';
import { compact } from '@/lib/values/identifier';
import { rejected, type Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { readCprOrCvr } from './cpr-or-cvr';
import { isNonResident, type holderFields } from './holder';

/** A row with the holder's fields, whichever list of owner statuses its system has. */
export type Holder = Row<Omit<typeof holderFields, 'ownerStatus'> & { ownerStatus: Field<string> }>;

const say = {
  numberMissing: t('Skriv ejerens CPR- eller CVR-nummer.', "Enter the owner's CPR or CVR number."),
  refugeeNumber: t(
    'Skriv fødselsdatoen og fire nuller for en flygtning uden CPR-nummer, fx 0409450000. Et regneark kan have fjernet det første nul.',
    'For a refugee with no CPR number, enter the date of birth and four zeros, like 0409450000. A spreadsheet may have dropped the leading zero.',
  ),
  onlyForRefugees: t(
    'Fire nuller til sidst bruges kun for en flygtning uden CPR-nummer. Ret nummeret eller ejerens status.',
    "Four zeros at the end are only for a refugee with no CPR number. Correct the number or the owner's status.",
  ),
  companyName: t(
    'Ejeren har et CVR-nummer. Er det en virksomhed, så skriv hele dens navn som både fornavn og efternavn.',
    'The owner has a CVR number. If it is a company, enter its full name as both the first and the last name.',
  ),
  fullAddress: t(
    'Skriv vej, husnummer og postnummer, når ejeren er flygtning.',
    'Enter the street, house number and post code when the owner is a refugee.',
  ),
};

/** The holder's number as its digits. Which kind it is follows from the owner status and from its length. */
export function readHolderNumber({ holderNumber = '', ownerStatus }: Holder): Reading<string> {
  const digits = compact(holderNumber);
  const isBirthDateAlone = (number: string) => number.endsWith('0000') && birthDateInCpr(number) !== undefined;
  if (ownerStatus === '7') {
    if (isBirthDateAlone(digits)) return { value: digits };
    return rejected(
      'ekapital.refugee-number',
      say.refugeeNumber,
      isBirthDateAlone(`0${digits}`) ? `0${digits}` : undefined,
    );
  }
  if (!digits)
    return ['0', '4', 'F'].includes(ownerStatus ?? '') ? rejected('ekapital.holder-number', say.numberMissing) : {};
  if (isBirthDateAlone(digits)) return rejected('ekapital.refugee-number', say.onlyForRefugees);
  return readCprOrCvr(holderNumber);
}

/** The rules about who the holder is, for any system whose rows have the holder's fields. */
export function identityRules<Input>(holdersOf: (input: Input) => readonly Holder[], section: string) {
  const rule = rulesAbout('row', holdersOf);

  const theNumberFitsTheStatus = rule(
    {
      code: 'ekapital.holder-number',
      section,
      description:
        'Owner statuses 0, 4 and F have a CPR or CVR number, and 7 the birth date and 0000. Any number that is given is valid.',
    },
    (holder) => {
      const { problem } = readHolderNumber(holder);
      return problem && { ...problem, place: holder.at('holderNumber') };
    },
  );

  const aRefugeeHasAFullAddress = rule(
    {
      code: 'ekapital.refugee-address',
      section,
      description: 'A refugee has a street, a house number and a post code.',
    },
    (holder) =>
      (['street', 'building', 'postCode'] as const).map((key) =>
        holder.ownerStatus === '7' && !holder.known[key] ? error(holder.at(key), say.fullAddress) : undefined,
      ),
  );

  return [theNumberFitsTheStatus, aRefugeeHasAFullAddress];
}

export const nonResidentsAmong = <One extends Holder>(holders: readonly One[]): One[] =>
  holders.filter(({ known }) => isNonResident(known));

export const aCompanyHasOneName = <Input>(nonResidentsOf: (input: Input) => readonly Holder[], section: string) =>
  rulesAbout('row', nonResidentsOf)(
    { code: 'ekapital.company-name', section, description: 'A non-resident company has its name in both name fields.' },
    (holder) =>
      readHolderNumber(holder).value?.length === 8 &&
      holder.firstName &&
      holder.lastName &&
      holder.firstName !== holder.lastName
        ? warning(holder.at('lastName'), say.companyName)
        : undefined,
  );
