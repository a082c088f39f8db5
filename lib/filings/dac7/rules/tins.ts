import type { Data } from '@/lib/core/draft/data';
import { error, rulesAbout, rulesFor } from '@/lib/core/rules/rule';
import { readTin, type Taxpayer } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import type { Dac7 } from '../filing';
import { assumingSources, operatorTin } from '../model/operators';
import { writtenTinIn } from '../model/party-details';
import type { Tin } from '../model/report';
import { findOwner } from './owners';

// Rules about tax numbers as they were typed.

const say = {
  tinAndNoTin: t(
    'Du har både skrevet et skattenummer og svaret, at virksomheden ikke har et. Fjern nummeret, eller ret svaret.',
    'You have both entered a tax number and answered that the company has none. Remove the number, or change the answer.',
  ),
  tinCountryAlone: t(
    'Landet skal kun udfyldes sammen med et udenlandsk skattenummer. Skriv nummeret, eller fjern landet.',
    'The country is needed only with a foreign tax number. Enter the number, or remove the country.',
  ),
};

const { detailsRule } = rulesFor<Dac7>();

const theOperatorsTinFieldsAgree = detailsRule(
  {
    code: 'dac7.operator-tin',
    section: '4.3.4',
    description: 'The operator has a foreign TIN or says that it has none, not both, and no foreign issuer otherwise.',
  },
  (details) => {
    if (details.tin && details.tinUnknown) return error(details.at('tinUnknown'), say.tinAndNoTin);
    const isStray = !details.tin && !details.tinUnknown && (details.tinCountry ?? 'DK') !== 'DK';
    return isStray ? error(details.at('tinCountry'), say.tinCountryAlone) : undefined;
  },
);

function* writtenTins(data: Data<Dac7>): Generator<{ tin: Tin; taxpayer: () => Taxpayer | undefined }> {
  const entity = () => 'entity' as const;
  yield { tin: operatorTin(data.details), taxpayer: entity };
  for (const source of [...assumingSources(data), ...data.tables.operators]) {
    yield { tin: writtenTinIn(source, source.known.country), taxpayer: entity };
  }
  for (const row of data.tables.sellers) yield { tin: writtenTinIn(row, row.known.country), taxpayer: () => row.type };
  for (const row of data.tables.tins)
    yield { tin: writtenTinIn(row, undefined), taxpayer: () => findOwner(row, data)?.taxpayer };
}

/** Its findings carry the codes of the number's own kind, such as `cpr.length`. */
const aTinFitsItsCountry = rulesAbout('group', writtenTins)(
  {
    code: 'dac7.tin',
    section: '4.3.5',
    description: 'A Danish TIN is a CPR or CVR number, and a foreign one should fit its country.',
  },
  ({ tin, taxpayer }) => {
    const owner = taxpayer();
    const problem = tin.number && tin.issuer && owner ? readTin(tin.number, tin.issuer, owner).problem : undefined;
    return problem && { ...problem, place: tin.at('number') };
  },
);

export const tinRules = [theOperatorsTinFieldsAgree, aTinFitsItsCountry];
