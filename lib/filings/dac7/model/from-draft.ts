import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported } from './candidates';
import { origin } from './field-source';
import { assumedOperators, assumingOperators, operatorOf } from './operators';
import { asNew, type Report } from './report';

/** The draft as a first report. It is put together from whatever could be read, so that every problem shows at once. */
export const reportOf = memoize((data: Data<Dac7>): Report => {
  const { report, year, seNumber, contact, restrictions } = data.details.known;
  const inDetails = origin(data.details);
  return {
    at: (property) => (property === 'sellers' ? { table: 'sellers' } : inDetails(property)),
    id: '',
    type: report === 'nil' || report === 'referred' ? 'DPI403' : 'DPI401',
    year,
    seNumber,
    contact,
    restrictions,
    operator: asNew(operatorOf(data)),
    assuming: assumingOperators(data).map(asNew),
    assumed: assumedOperators(data).map(asNew),
    sellers: candidatesOf(data)
      .filter(isReported)
      .map(({ seller }) => asNew(seller)),
  };
});
