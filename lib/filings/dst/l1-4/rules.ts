import { groupBy } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { isZero } from '@/lib/values/number';
import type { DeliveryData } from '../model/delivery';
import { say } from '../rules/messages';
import { boundsOf, recordRule, isUniqueBy } from '../rules/records';
import { delivery, timed, unknownSuppliers } from './filing';

const { columns } = delivery;
const section = '4.2.2';

const grantRule = recordRule<typeof columns>();
const citizenRule = rulesAbout('group', ({ records }: DeliveryData<typeof columns>) =>
  groupBy(records, (row) => row.cpr).values(),
);

const theSupplierIsGiven = grantRule(
  {
    code: 'dst.supplier-unknown',
    section,
    description: 'The supplier may be left out only for a voucher (88888888) or an own helper (99999999).',
  },
  (row) => {
    if (row.supplier) return undefined;
    if (row.voucher === row.ownHelper) {
      return error(row.at('supplier'), say.noSupplier);
    }
    return note(row.at('supplier'), say.unknownSupplier(columns.supplier.otherwise(row.known)));
  },
);

const aSetNumberHasItsMark = grantRule(
  {
    code: 'dst.supplier-without-mark',
    section,
    description: 'Supplier 88888888 should have a voucher, and 99999999 an own helper.',
  },
  (row) =>
    (['voucher', 'ownHelper'] as const).map((key) =>
      row.supplier === unknownSuppliers[key] && !row[key]
        ? warning(row.at(key), say.numberWithoutMark(unknownSuppliers[key]))
        : undefined,
    ),
);

const somethingIsGranted = grantRule(
  { code: 'dst.nothing-granted', section, description: 'A row should have minutes or meal service.' },
  (row) =>
    row.meals || timed.some((key) => !isZero(row[key])) ? undefined : warning(row.at('practical'), say.nothingGranted),
);

const minutesPerWeek = 7 * 24 * 60;

const theMinutesFitInAWeek = grantRule(
  { code: 'dst.too-many-minutes', section, description: 'A service should have no more minutes than a week has.' },
  (row) => timed.map((key) => (row.known[key]?.gt(minutesPerWeek) ? warning(row.at(key), say.overAWeek) : undefined)),
);

const theFirstGrantIsNotLater = grantRule(
  { code: 'dst.granted-later', section, description: 'The first grant should not be after the period.' },
  (row, data) =>
    row.firstGranted >= boundsOf(data).until ? warning(row.at('firstGranted'), say.grantedLater) : undefined,
);

const aCitizenHasOneFirstGrant = citizenRule(
  { code: 'dst.first-grants-differ', section, description: "A citizen's rows should have one date of first grant." },
  ([first, ...rest]) =>
    rest.map((row) =>
      row.firstGranted === first.firstGranted
        ? undefined
        : warning(row.at('firstGranted'), say.otherFirstGrant(first.rowNumber)),
    ),
);

export const rules = [
  theSupplierIsGiven,
  aSetNumberHasItsMark,
  somethingIsGranted,
  theMinutesFitInAWeek,
  theFirstGrantIsNotLater,
  aCitizenHasOneFirstGrant,
  isUniqueBy(delivery, ['cpr', 'supplier'], 'A citizen should stand once for each supplier.', say.sameSupplier),
];
