import { error, warning } from '@/lib/core/rules/rule';
import { secondsOf } from '../model/moments';
import { say } from '../rules/messages';
import { isInThePeriod, recordRule, isUniqueBy } from '../rules/records';
import { delivery } from './filing';

const visitRule = recordRule<typeof delivery.columns>();

const aVisitEndsAfterItStarts = visitRule(
  { code: 'dst.end-before-start', section: '3.2.2.2', description: 'A visit does not end before it starts.' },
  (row) => (secondsOf(row) < 0 ? error(row.at('end'), say.endBeforeStart) : undefined),
);

const secondsPerDay = 24 * 60 * 60;

const aVisitIsOfALikelyLength = visitRule(
  {
    code: 'dst.unlikely-length',
    section: '3.2.2.2',
    description: 'A visit should last some time, and 24 hours at most.',
  },
  (row) => {
    const seconds = secondsOf(row);
    if (seconds === 0) return warning(row.at('end'), say.noLength);
    return seconds > secondsPerDay ? warning(row.at('end'), say.overADay) : undefined;
  },
);

export const rules = [
  aVisitEndsAfterItStarts,
  aVisitIsOfALikelyLength,
  isInThePeriod(delivery, 'start'),
  isUniqueBy(
    delivery,
    ['cpr', 'start', 'end', 'service', 'supplier', 'visitType'],
    'A visit should stand once for each service.',
  ),
];
