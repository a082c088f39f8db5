import { count, date } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { id, placementStatus, seNumber } from './kinds';
import { end, handedOverFrom, isChanged, planId, start, status } from './shared';

export const placements = defineTable(
  {
    placementId: {
      label: t('Praktikkens id', 'Placement id'),
      header: t('Element-id', 'Element id'),
      aliases: ['Praktik-id', 'Placement id', 'Planelement-id', 'PlanElementIdentifikator'],
      help: t(
        'Institutionens eget nummer på praktikken. Det må ikke ændres, når praktikken først er sendt.',
        'Your own number for the placement. It must not change once the placement has been sent.',
      ),
      example: 'E1',
      kind: id,
      need: 'in-form',
      serial: 'E',
    },
    planId: { ...planId, help: t('Den plan, praktikken hører til.', 'The plan that the placement belongs to.') },
    status: {
      label: status,
      aliases: ['PlanElementStatusKode'],
      help: t(
        'Vælg Annulleret, hvis praktikken aldrig blev til noget. En afbrudt praktik giver kun bonus i to tilfælde: Eleven begynder efter mindst fire uger på en kompetencegivende uddannelse, eller virksomheden har godtgjort eller erklæret, at den er uden skyld.',
        'Choose Cancelled if the placement never went ahead. A placement that ends early earns a bonus in only two cases: after four weeks or more the pupil starts a course that leads to a qualification, or the employer has shown or declared that it is not at fault.',
      ),
      kind: placementStatus,
      need: 'always',
    },
    start: { ...start, example: '01-09-2025' },
    end: { ...end, example: '30-11-2025' },
    employer: {
      label: t('Virksomhedens SE-nummer', "The employer's SE number"),
      header: t('Arbejdsgiver-SE', 'Employer SE'),
      aliases: ['SE-nummer', 'SE-nr.', 'ArbejdsgiverSEnummerIdentifikator'],
      example: '87654338',
      kind: seNumber,
      need: 'always',
    },
    agreed: {
      label: t('Hvornår blev aftalen indgået?', 'When was the agreement made?'),
      header: t('Indgåelsesdato', 'Agreement date'),
      aliases: ['IndgaaelseDato'],
      help: t(
        'Den dag, den sidste part skrev under. Mødte eleven op inden da, så skriv startdatoen.',
        'The day that the last party signed. If the pupil turned up before then, enter the start date.',
      ),
      example: '20-08-2025',
      kind: date,
      need: 'always',
    },
    nonBonusDays: {
      label: t('Dage uden bonus (ikke-bonusgivende dage)', 'Days that earn no bonus'),
      header: t('Ikke-bonusgivende dage', 'Non-bonus days'),
      aliases: ['IkkeBonusgivendeDageKvantitet'],
      help: t(
        'Hele dage i skole, kombinationsforløb eller erhvervstræning. Weekender, ferie og sygdom skal ikke tælles med. Skriv 0, hvis der ingen er.',
        'Whole days at school, on a combination course or in work training. Do not count weekends, holidays or sickness. Enter 0 if there are none.',
      ),
      example: '5',
      // A negative number is left to AUB's own rule.
      kind: count(99_999, -99_999),
      need: 'always',
    },
    handedOverFrom,
    isChanged,
  },
  {
    title: t('Praktikker', 'Placements'),
    help: t(
      'Én række for hver praktik i en virksomhed, også de praktikker, der er sendt før. En sendt praktik, der mangler her, bliver annulleret. Skoleophold skal ikke med.',
      'One row for each placement with an employer, including those sent before. If you leave out one that has been sent, it will be cancelled. Leave out time at school.',
    ),
    item: t('praktik', 'placement'),
    sections: [
      {
        fields: ['placementId', 'planId', 'status', 'start', 'end'],
        lines: [
          ['placementId', 'planId'],
          ['start', 'end'],
        ],
      },
      {
        title: t('Praktikaftalen', 'The agreement'),
        fields: ['employer', 'agreed', 'nonBonusDays'],
        lines: [['employer', 'agreed']],
      },
      { title: t('Overdragelse', 'Handover'), folded: true, fields: ['handedOverFrom', 'isChanged'] },
    ],
    subject: { label: t('Elev', 'Pupil'), id: 'planId', namedIn: 'plans' },
    listed: [
      { label: t('Praktik', 'Placement'), fields: ['placementId'] },
      { label: t('Plan', 'Plan'), fields: ['planId'] },
      { label: status, fields: ['status'] },
      { label: start.header, fields: ['start'] },
      { label: end.header, fields: ['end'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj en praktik i samme plan', 'Save and add a placement in this plan'),
        fields: ['planId', 'employer'],
      },
    ],
  },
);
