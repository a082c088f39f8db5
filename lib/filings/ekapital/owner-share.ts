import Big from 'big.js';
import { kind } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { danishNumber, decimalsOf } from '@/lib/values/number';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// From 2025, each of more than two owners has status F or V, and a share.

export const firstYearOfShares = 2025;

export const isCoOwner = ({ ownerStatus }: { readonly ownerStatus?: string }): boolean =>
  ownerStatus === 'F' || ownerStatus === 'V';

export const percentIn = (share: string): Big => new Big(share.replace(',', '.'));

/** Its value is the text that is filed. A share has no thousands, so either mark is a decimal one. */
const share = kind<string>(
  (written) => {
    const digits = /^(\d+(?:[.,]\d+)?) ?(?:%|pct\.?)?$/i.exec(written)?.[1];
    const percent = digits === undefined ? undefined : percentIn(digits);
    if (!percent || percent.lte(0) || percent.gt(100))
      return rejected(
        'ekapital.share-format',
        t(
          'Skriv ejerandelen i procent, over 0 og højst 100, fx 33,3333.',
          'Enter the share in per cent, above 0 and at most 100, like 33.3333.',
        ),
      );
    if (decimalsOf(percent) <= 4) return { value: danishNumber(percent, 4) };
    return rejected(
      'ekapital.share-format',
      t(
        'Skriv ejerandelen i procent med højst fire decimaler. En tredjedel er 33,3333.',
        'Enter the share in per cent with four decimals at most. A third is 33.3333.',
      ),
      // A cell that a spreadsheet shows as 33.33% holds 0.3333.
      percent.gt(1) ? danishNumber(percent, 4) : undefined,
    );
  },
  { size: 'short' },
);

export const shareFields = {
  ownerShare: {
    label: t('Ejerandel i procent', "The owner's share, in per cent"),
    header: t('Ejerandel', "Owner's share"),
    aliases: ['Ejerandel i procent', 'Ejerandel pct.', 'Ejerandel i pct.', 'Ownership share'],
    help: t(
      'Når der er flere end to ejere (status F og V). Højst fire decimaler, fx 33,3333.',
      'Where there are more than two owners (statuses F and V). Four decimals at most, like 33.3333.',
    ),
    kind: share,
    need: 'by-rule',
  },
} satisfies Fields;

export const sharesAreUnconfirmed = t(
  'At flere end to ejere fra 2025 har ejerstatus F eller V og en ejerandel. Det ser ud til at stå i vejledningen om obligationer. Klarfil deler ikke beløbene efter ejerandel.',
  'That from 2025 more than two owners have owner status F or V, and a share. It seems to be from the guide for bonds. Klarfil does not divide the amounts by the shares.',
);
