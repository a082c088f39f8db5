import type { Data, DetailsOf } from '@/lib/core/draft/data';
import { otherOperatorFields } from '../fields/party';
import type { Dac7 } from '../filing';
import { extrasOf, namesIn, withExtras, type Extras } from './extras';
import { origin, unprefixed, type FieldSource } from './field-source';
import { addressIn, countryIn, registrationIn, textIn, writtenTinIn } from './party-details';
import type { Operator, Party, Tin } from './report';

/** The operator's TIN is its SE number, unless the rare fields say otherwise. */
export function operatorTin(details: DetailsOf<Dac7>): Tin {
  const { tin, tinUnknown, seNumber, country } = details.known;
  if (tin || tinUnknown) return writtenTinIn(details, country);
  return { number: seNumber, issuer: 'DK', at: () => details.at('seNumber') };
}

export function operatorOf(data: Data<Dac7>): Operator {
  const { details } = data;
  const { known } = details;
  const more = extrasOf(data, 'operator');
  const own: Party = {
    at: origin(details, { names: 'operatorName', residences: 'country' }),
    residences: countryIn(details, 'residence', known.residence ?? known.country),
    tins: [operatorTin(details)],
    registrations: registrationIn(details),
    vat: known.vat,
    names: textIn(details, 'operatorName', known.operatorName),
    addresses: [addressIn(details)],
  };
  return {
    ...withExtras(own, more, 'entity'),
    platformNames: [...textIn(details, 'platformName', known.platformName), ...namesIn(more, 'platform')],
    nexus: known.nexus,
    assumedReporting: known.report === 'referred' ? true : data.tables.operators.length > 0 ? false : undefined,
  };
}

type OtherOperator = FieldSource<typeof otherOperatorFields>;

function otherOperator(source: OtherOperator, more: Extras): Party {
  const { known } = source;
  const own: Party = {
    at: origin(source, { names: 'name', residences: 'country' }),
    residences: countryIn(source, 'residence', known.residence ?? known.country),
    tins: [writtenTinIn(source, known.country)],
    registrations: [],
    names: textIn(source, 'name', known.name),
    addresses: [addressIn(source)],
  };
  return withExtras(own, more, 'entity');
}

export const assumingSources = ({ details }: Data<Dac7>): OtherOperator[] =>
  details.known.report === 'referred' ? [unprefixed(details, 'assuming', otherOperatorFields)] : [];

export const assumingOperators = (data: Data<Dac7>): Party[] =>
  assumingSources(data).map((source) => otherOperator(source, extrasOf(data, 'assuming')));

export const assumedOperators = (data: Data<Dac7>): Party[] =>
  data.tables.operators.map((row) => otherOperator(row, extrasOf(data, 'assumed', row.known.operatorId)));
