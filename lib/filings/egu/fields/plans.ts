import { cpr } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { planStatus } from './kinds';
import { contact, contactKeys, end, handedOverFrom, isChanged, planId, start, status } from './shared';

export const plans = defineTable(
  {
    planId: {
      ...planId,
      help: t(
        'Institutionens eget nummer på planen. Det må ikke ændres, når planen først er sendt.',
        'Your own number for the plan. It must not change once the plan has been sent.',
      ),
      serial: 'P',
    },
    cpr: {
      label: t('Elevens CPR-nummer', "The pupil's CPR number"),
      header: t('CPR', 'CPR'),
      aliases: ['CPR-nummer', 'CPR-nr.', 'CPR number', 'ElevCPRnummerIdentifikator'],
      example: '230690-9900',
      kind: cpr,
      need: 'always',
    },
    status: { label: status, aliases: ['PlanStatusKode'], kind: planStatus, need: 'always' },
    start: { ...start, example: '01-08-2025' },
    end: { ...end, example: '31-07-2027' },
    ...contact,
    formerCpr: {
      label: t('Tidligere CPR-nummer', 'Former CPR number'),
      help: t(
        'Kun hvis samme elev har fået nyt CPR-nummer, siden planen blev sendt.',
        'Only if the same pupil has been given a new CPR number since the plan was sent.',
      ),
      kind: cpr,
      isSometimesNeeded: true,
    },
    handedOverFrom,
    isChanged,
  },
  {
    title: t('Planer', 'Plans'),
    help: t(
      'Én række for hver EGU-plan, også de planer, der er sendt før. En sendt plan, der mangler her, bliver annulleret.',
      'One row for each EGU plan, including those sent before. If you leave out one that has been sent, it will be cancelled.',
    ),
    item: t('plan', 'plan'),
    sections: [
      { fields: ['planId', 'cpr', 'status', 'start', 'end'], lines: [['start', 'end']] },
      {
        title: t('Anden kontaktperson for denne plan', 'A different contact for this plan'),
        folded: true,
        fields: contactKeys,
      },
      {
        title: t('Nyt CPR-nummer eller overdragelse', 'New CPR number or handover'),
        folded: true,
        fields: ['formerCpr', 'handedOverFrom', 'isChanged'],
      },
    ],
    subject: { label: t('Elev', 'Pupil'), name: ['cpr'], id: 'planId' },
    listed: [
      { label: t('Plan', 'Plan'), fields: ['planId'] },
      { label: t('CPR', 'CPR'), fields: ['cpr'] },
      { label: status, fields: ['status'] },
      { label: start.header, fields: ['start'] },
      { label: end.header, fields: ['end'] },
    ],
  },
);
