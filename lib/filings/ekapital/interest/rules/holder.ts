import { readCell } from '@/lib/core/fields/cell';
import { error } from '@/lib/core/rules/rule';
import { danish } from '@/lib/values/convention';
import { readTin } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import { abroadRules, type NonResident } from '../../abroad';
import { holderFields, isAbroad } from '../fields/holder';
import { isCvr } from '../fields/kinds';
import type { Input, Line } from '../model/account';
import { lineRule } from './rule';

const say = {
  numberMissing: t(
    'Skriv kundens CPR- eller CVR-nummer. Har kunden ikke noget nummer, så ret svaret på, hvem kunden er.',
    "Enter the customer's CPR or CVR number. If there is none, change your answer to who the customer is.",
  ),
  cprOnly: t(
    'En person kan ikke have et CVR-nummer her. Ret nummeret eller kundetypen.',
    'A person cannot have a CVR number here. Correct the number or the kind of customer.',
  ),
  cvrOnly: t(
    'En virksomhed kan ikke have et CPR-nummer. Ret nummeret eller kundetypen.',
    'A company cannot have a CPR number. Correct the number or the kind of customer.',
  ),
  birthDateAlone: t(
    'Fødselsdatoen og fire nuller er ikke et CPR-nummer. Skriv hele nummeret, eller ret kundetypen.',
    'A birth date and four zeros are not a CPR number. Enter the whole number, or correct the kind of customer.',
  ),
  chair: t(
    'En formand eller administrator indberettes med sit CPR-nummer. Skriv det, eller svar nej.',
    'A chair or administrator is reported by CPR number. Enter that, or answer no.',
  ),
  kindMissing: t(
    'Kundens land er ikke Danmark. Vælg, om det er en person eller en virksomhed i udlandet.',
    "The customer's country is not Denmark. Choose whether it is a person or a company abroad.",
  ),
  issuerAlone: t(
    'Skriv skattenummeret, eller fjern det land, der har udstedt det.',
    'Enter the tax number, or remove the country that issued it.',
  ),
};

const theNumberFitsTheHolder = lineRule(
  {
    code: 'interest.holder-number',
    section: 'KontohaverValg',
    description: "A resident has a CPR or CVR number, and any number is of its holder's kind.",
  },
  (line) => {
    const [{ holderKind, holderNumber }, place] = [line, line.at('holderNumber')];
    if (!holderNumber) return holderKind === 'indlænding' ? error(place, say.numberMissing) : undefined;
    if (isCvr(holderNumber)) return holderKind === 'udenlandsk person' ? error(place, say.cprOnly) : undefined;
    if (holderKind === 'udenlandsk virksomhed') return error(place, say.cvrOnly);
    return holderNumber.endsWith('0000') ? error(place, say.birthDateAlone) : undefined;
  },
);

const aChairIsAPerson = lineRule(
  {
    code: 'interest.chair',
    section: 'VirksomhedFormandAdministrator',
    description: 'Only a person stands as chair or administrator.',
  },
  (line) =>
    line.isChair && line.holderKind === 'indlænding' && isCvr(line.holderNumber ?? '')
      ? error(line.at('isChair'), say.chair)
      : undefined,
);

const aHolderAbroadIsNamedAsOne = lineRule(
  {
    code: 'interest.holder-kind',
    section: 'KontohaverValg',
    description: 'An empty kind of customer means a resident, unless the row has a foreign country.',
  },
  (line) => {
    const written = line.textOf('holderKind') ? '' : line.textOf('country');
    const isForeign = written && readCell(holderFields.country, written, danish).value !== 'DK';
    return isForeign ? error(line.at('holderKind'), say.kindMissing) : undefined;
  },
);

const aTinFitsItsIssuer = lineRule(
  {
    code: 'interest.tin-issuer',
    section: 'TINNummerStruktur',
    description: "A country of issue comes with a tax number in that country's form.",
  },
  (line) => {
    const { tinCountry } = line;
    if (!tinCountry) return undefined;
    if (!line.tin) return error(line.at('tin'), say.issuerAlone);
    const { problem } = readTin(line.tin, tinCountry, line.holderKind === 'udenlandsk person' ? 'person' : 'entity');
    return problem && { ...problem, place: line.at('tin') };
  },
);

/**
 * eKapital's shared rule checks a tax number against the country of residence, so it is skipped for one with its own
 * issuer.
 */
const asNonResident = (line: Line): NonResident =>
  line.textOf('tinCountry') ? (Object.create(line, { tin: { value: undefined } }) as Line) : line;

const nonResidentsOf = ({ tables }: Input) => tables.accounts.filter(({ known }) => isAbroad(known)).map(asNonResident);

export const holderRules = [
  aHolderAbroadIsNamedAsOne,
  theNumberFitsTheHolder,
  aChairIsAPerson,
  aTinFitsItsIssuer,
  ...abroadRules(nonResidentsOf, '2'),
];
