import { defineTable, keysOf } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { mediumLine } from './kinds';
import { addressLines, commonAddressFields, otherOperatorFields, rareAddressFields } from './party';

export const operatorId = { label: t('Operatør-id', 'Operator id'), kind: mediumLine };

export const operators = defineTable(
  {
    operatorId: {
      ...operatorId,
      help: t(
        'Dit eget nummer på operatøren. Det kommer ikke med i filen.',
        'Your own number for the operator. It does not go in the file.',
      ),
      serial: 'O',
    },
    ...otherOperatorFields,
  },
  {
    title: t('Operatører, du indberetter for', 'Operators you report for'),
    sheetName: t('Operatører, I indberetter for', 'Operators you report for'),
    item: t('operatør', 'operator'),
    help: t(
      'Andre platformsvirksomheder (operatører), som du har aftalt at indberette sælgere for. De skal selv sende en indberetning, der henviser til din virksomhed.',
      'Other platform companies (operators) whose sellers you have agreed to report. Each must file a report of its own that refers to you.',
    ),
    subject: { label: t('Operatør', 'Operator'), name: ['name'], id: 'operatorId' },
    listed: [
      { label: operatorId.label, fields: ['operatorId'] },
      { label: t('Navn', 'Name'), fields: ['name'] },
      { label: t('Land', 'Country'), fields: ['country'] },
    ],
    sections: [
      { fields: ['operatorId', 'name', 'tin', ...keysOf(commonAddressFields)], lines: addressLines },
      {
        title: t('Skatteforhold og flere adressefelter', 'Tax details and more address fields'),
        fields: ['tinCountry', 'residence', ...keysOf(rareAddressFields)],
        folded: true,
      },
    ],
  },
);
