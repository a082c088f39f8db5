import { clockTime, cvr, line, yesNo, withRole } from '@/lib/core/fields/kinds';
import { defineForm } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { code } from './kinds';

export const details = defineForm(
  {
    cvr: {
      label: t('Skolens CVR-nummer', "The school's CVR number"),
      help: t(
        'Klarfil bruger det til at finde skolens tidligere filer i arkivet. Det kommer ikke med i filerne.',
        "Klarfil uses it to find the school's earlier files in the archive. It is not included in the files.",
      ),
      example: '12345674',
      kind: cvr,
      need: 'always',
    },
    schoolName: {
      label: t('Skolens navn', "The school's name"),
      kind: withRole('title', line(Infinity)),
      need: 'always',
    },
    schoolNumber: {
      label: t('Institutionsnummer', 'Institution number'),
      help: t('Skolens DS-nummer i Institutionsregisteret.', "The school's DS number in the register of institutions."),
      kind: code,
      need: 'always',
    },
    alreadyFiled: {
      label: t('Har AUB fået tilmeldinger fra skolen før?', 'Have you sent enrolments to AUB before?'),
      help: t(
        'Hvis ja, sammenligner Klarfil med den seneste liste og giver kun besked (notifikationer) om ændringerne.',
        'If so, Klarfil compares with the latest list, and makes notifications only for the changes.',
      ),
      kind: yesNo,
      need: 'in-form',
    },
    resends: {
      label: t('Har AUB bedt om at få en periode sendt igen?', 'Has AUB asked you to resend a period?'),
      kind: yesNo,
      initial: 'nej',
      need: 'in-form',
    },
    resendFrom: {
      label: t('Gensend fra', 'Resend from'),
      example: '05-01-2026 08:00',
      kind: clockTime,
      need: 'if-shown',
    },
    resendTo: {
      label: t('Gensend til', 'Resend until'),
      example: '09-01-2026 16:00',
      kind: clockTime,
      need: 'if-shown',
    },
    systemId: {
      label: t('AUB’s system-id', "AUB's system id"),
      help: t(
        'Spørg den, der sender filerne for skolen. Id’et står i AUB’s forespørgsel som ModtagerSystemID.',
        "Ask whoever sends the files for you. The id is in AUB's request, as ModtagerSystemID.",
      ),
      kind: code,
      need: 'always',
    },
    requestId: {
      label: t('Forespørgslens id', 'Request id'),
      help: t(
        'Kun hvis listen er svar på en bestemt forespørgsel. Ellers laver Klarfil et id.',
        'Only if the list answers a particular request. Otherwise Klarfil makes an id.',
      ),
      kind: line(Infinity),
    },
  },
  [
    { step: 'school', fields: ['cvr', 'schoolName', 'schoolNumber', 'alreadyFiled'] },
    {
      step: 'school',
      fields: ['resends'],
      when: ({ alreadyFiled, resends }) => alreadyFiled === true || resends === true,
    },
    {
      step: 'school',
      help: t(
        'Alt, hvad AUB har kvitteret for i perioden, sendes igen. Start- og sluttidspunktet regnes med.',
        'Everything that AUB acknowledged in the period is sent again. The start and end times are included.',
      ),
      fields: ['resendFrom', 'resendTo'],
      lines: [['resendFrom', 'resendTo']],
      when: ({ resends }) => resends === true,
    },
    { step: 'school', title: t('Modtager', 'Receiver'), fields: ['systemId'] },
    { step: 'school', title: t('Teknisk indstilling', 'Technical setting'), folded: true, fields: ['requestId'] },
  ],
);
