import { choice, cpr, cvr, date, decimal, line, withRole, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, defineTable, type Fields } from '@/lib/core/fields/table';
import { dayFirst } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { ADMITTED, codeSets, DROPPED_OUT, statuses } from './codes';
import { educationCode, eventNumber, institutionNumber, reason } from './kinds';

const hourlyRate = decimal({ decimals: 2, least: 1, most: 9999, currency: 'DKK' });

export const details = defineForm(
  {
    role: {
      label: t('Hvem indberetter?', 'Who is reporting?'),
      kind: choice([
        { value: 'institution', label: t('En uddannelsesinstitution', 'An educational institution') },
        { value: 'municipality', label: t('En kommune', 'A municipality'), aliases: ['Kommune'] },
      ]),
      need: 'always',
    },
    name: {
      label: t('Institutionens eller kommunens navn', 'Name of the institution or municipality'),
      kind: withRole('title', line(200)),
      need: 'in-form',
    },
    cvr: {
      label: t('CVR-nummer', 'CVR number'),
      help: t('Klarfil bruger det til at holde styr på dit arkiv.', 'Klarfil uses it to organise your archive.'),
      kind: cvr,
      need: 'always',
    },
    institution: {
      label: t('Institutionsnummer', 'Institution number'),
      help: t(
        'Hovedinstitutionens eller kommunens nummer i Institutionsregisteret.',
        "The main institution's or the municipality's number in the register of institutions.",
      ),
      kind: institutionNumber,
      need: 'always',
    },
    reportDate: {
      label: t('Dato for indberetningen', 'Date of reporting'),
      help: t('De unges alder beregnes pr. denne dato.', 'Ages are worked out as at this date.'),
      kind: date,
      need: 'always',
      initial: dayFirst,
    },
    minorRate: {
      label: t('Timeløn for 15–17-årige', 'Hourly rate at ages 15–17'),
      kind: hourlyRate,
      isSometimesNeeded: true,
    },
    adultRate: {
      label: t('Timeløn for 18–24-årige', 'Hourly rate at ages 18–24'),
      kind: hourlyRate,
      isSometimesNeeded: true,
    },
  },
  [
    { step: 'reporter', fields: ['role', 'name', 'cvr', 'institution', 'reportDate'] },
    {
      step: 'reporter',
      title: t('Timeløn til beskæftigelsesgrad', 'Hourly rates for the degree of employment'),
      help: t(
        'Udfyldes kun, hvis du vil beregne beskæftigelsesgrad. Satserne står ikke i vejledningen, så spørg STIL.',
        'Fill these in only if you want to work out degrees of employment. The rates are not in the guide, so ask STIL.',
      ),
      fields: ['minorRate', 'adultRate'],
      lines: [['minorRate', 'adultRate']],
      folded: true,
    },
  ],
);

export const person = {
  cpr: {
    label: t('CPR-nummer', 'CPR number'),
    header: t('CPR', 'CPR'),
    aliases: ['CPR-nummer', 'CPRNr', 'CPR number', 'Personnummer'],
    kind: cpr,
    need: 'always',
  },
  name: {
    label: t('Navn', 'Name'),
    aliases: ['Elev', 'Elevnavn', 'Ung', 'Student'],
    kind: withRole('name', line(200)),
  },
} satisfies Fields;

export const youngPerson = { label: t('Den unge', 'Young person'), name: ['name'], id: 'cpr' } as const;
export const listedPerson = [
  { label: t('Navn', 'Name'), fields: ['name'] },
  { label: t('CPR', 'CPR'), fields: ['cpr'] },
] as const;

const usuallyNo = { kind: yesNo, fallback: 'nej', initial: 'nej' };

export const events = defineTable(
  {
    ...person,
    status: {
      label: t('Hvad er der sket?', 'What has happened?'),
      header: t('Hændelsesstatus', 'Event status'),
      aliases: ['Status', 'Hændelse', 'Statuskode', 'Event'],
      kind: choice(statuses),
      need: 'always',
    },
    date: {
      label: t('Hændelsesdato', 'Event date'),
      aliases: ['Dato', 'Date', 'HaendelseDato'],
      help: t(
        'Ved optag skriver du den forventede startdato. Ved risiko for frafald skriver du den dag, risikoen blev vurderet.',
        'For an admission, enter the expected start date. For a risk of dropping out, enter the day it was assessed.',
      ),
      kind: date,
      need: 'always',
    },
    codeSet: {
      label: t('Hvilken type kode har uddannelsen?', 'What kind of code does the course have?'),
      header: t('Kodesæt', 'Code set'),
      aliases: ['Kodetype'],
      kind: choice(codeSets),
      need: 'always',
    },
    code: {
      label: t('Uddannelseskode', 'Course code'),
      header: t('Uddannelseskode', 'Education code'),
      aliases: ['Kode', 'Code', 'Aktivitetskode'],
      help: t('Du finder koderne på viden.stil.dk.', 'You can find the codes at viden.stil.dk.'),
      example: '3017',
      kind: educationCode,
      need: 'always',
    },
    plannedEnd: {
      label: t('Forventet slutdato', 'Expected end date'),
      aliases: ['Slutdato', 'End date'],
      help: t(
        'Datoen indberettes ikke. Klarfil bruger den til at tjekke, at forløbet varer mindst seks uger.',
        'The date is not reported. Klarfil uses it to check that the course lasts at least six weeks.',
      ),
      kind: date,
    },
    admittedOn: {
      label: t('Forløbets startdato', 'Start date of the course'),
      aliases: ['DatoOptag', 'Startdato', 'Start date'],
      help: t(
        'Kan som regel udelades, når optaget også står på listen.',
        'It can usually be left out when the admission is in the list too.',
      ),
      kind: date,
      isSometimesNeeded: true,
    },
    reason: {
      label: t('Afbrudsårsag', 'Reason for dropping out'),
      aliases: ['Årsag', 'Afbrudsårsagskode', 'Frafaldsårsagskode', 'Reason'],
      help: t(
        'Skriv "Ej mødt", "Ukendt" eller en kode fra viden.stil.dk.',
        'Enter "Did not turn up", "Unknown", or a code from viden.stil.dk.',
      ),
      kind: reason,
      need: 'by-rule',
    },
    isAtRisk: {
      label: t('Er der risiko for frafald?', 'Is there a risk of dropping out?'),
      header: t('Risiko for frafald', 'Risk of dropping out'),
      aliases: ['FrafaldstruetMarkering', 'Frafaldstruet'],
      ...usuallyNo,
    },
    hasLeft: {
      label: t('Er det et afbrud ifølge kommunen?', 'Does the municipality regard it as a drop-out?'),
      header: t('Afbrud ifølge kommunen', 'Drop-out according to the municipality'),
      help: t('Kun for kommuner.', 'For municipalities only.'),
      ...usuallyNo,
    },
    courseKind: {
      label: t('Forløbstype', 'Kind of course'),
      kind: choice([
        { value: 'almindeligt', label: t('Almindeligt', 'Ordinary') },
        { value: 'FGU', label: t('Forberedende grunduddannelse (FGU)', 'Preparatory basic education (FGU)') },
        { value: 'optagelsesprøve', label: t('Optagelsesprøve', 'Entrance test') },
      ]),
      fallback: 'almindeligt',
      initial: 'almindeligt',
    },
    schoolPeriod: { label: t('Skoleperiode', 'School period'), kind: line(100) },
    speciality: { label: t('Speciale', 'Speciality'), kind: withRole('words', line(100)) },
    placement: { label: t('Praktiksted', 'Work placement'), kind: withRole('title', line(200)) },
    hasEguLevel: {
      label: t('Er egu gennemført på niveau 3?', 'Has basic vocational training (EGU) been completed at level 3?'),
      header: t('EGU-uddannelsesniveau', 'EGU level'),
      ...usuallyNo,
    },
    institution: {
      label: t('Institutionsnummer', 'Institution number'),
      aliases: ['InstitutionNummer', 'Afdelingsnummer'],
      help: t(
        'Afdelingens eller skolens nummer, hvis det er et andet end indberetterens.',
        "The department's or the school's number, if it is not your own.",
      ),
      kind: institutionNumber,
    },
    livesAbroad: {
      label: t('Har den unge adresse i udlandet?', 'Does the young person have an address abroad?'),
      header: t('Bopæl i udlandet', 'Lives abroad'),
      ...usuallyNo,
    },
    isReported: {
      label: t('Er rækken allerede indberettet?', 'Has this row been reported already?'),
      header: t('Allerede indberettet', 'Already reported'),
      help: t(
        'Hvis ja, bruges den kun til at kontrollere de nye rækker og kommer ikke på tastearket.',
        'If so, it is used only to check the new rows, and is left off the entry sheet.',
      ),
      ...usuallyNo,
    },
    isAnnulment: {
      label: t('Annullerer rækken en fejlindberetning?', 'Does this row cancel (annul) a report made by mistake?'),
      header: t('Annullering', 'Annulment'),
      help: t(
        'Hvis ja, skal du udfylde rækken med de oplysninger, der blev indberettet ved en fejl.',
        'If so, fill in the row with what was reported by mistake.',
      ),
      ...usuallyNo,
    },
    eventNumber: {
      label: t('Hændelsesnummer', 'Event number'),
      aliases: ['HaendelseNummer'],
      help: t(
        'Det nummer, Ungedatabasen har givet den hændelse, du vil annullere.',
        'The number that Ungedatabasen gave the event you want to annul.',
      ),
      kind: eventNumber,
      need: 'by-rule',
    },
  },
  {
    title: t('Hændelser', 'Events'),
    item: t('hændelse', 'event'),
    help: t(
      'Én række for hvert optag, hvert afbrud og hver gennemførelse. Risiko for frafald indberettes som et optag, der er markeret med risikoen.',
      'One row for each admission, drop-out and completion. A risk of dropping out is reported as an admission that is flagged as at risk.',
    ),
    subject: youngPerson,
    listed: [
      ...listedPerson,
      { label: t('Status', 'Status'), fields: ['status'] },
      { label: t('Dato', 'Date'), fields: ['date'] },
      { label: t('Kode', 'Code'), fields: ['code'] },
      { label: t('Annullering', 'Annulment'), fields: ['isAnnulment'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj en hændelse i samme forløb', 'Save and add an event in the same course'),
        fields: ['cpr', 'name', 'codeSet', 'code', 'courseKind', 'institution'],
      },
    ],
    sections: [
      { fields: ['cpr', 'name', 'status', 'date'], lines: [['cpr', 'name']] },
      { fields: ['plannedEnd'], when: ({ status }) => status === ADMITTED },
      { fields: ['admittedOn'], when: ({ status }) => status !== undefined && status !== ADMITTED },
      // An imported reason stays visible whatever the status, since the status may be the mistake.
      { fields: ['reason'], when: (known) => known.status === DROPPED_OUT || known.reason !== undefined },
      { fields: ['codeSet', 'code'] },
      {
        title: t('Risiko for frafald', 'Risk of dropping out'),
        fields: ['isAtRisk', 'hasLeft'],
        lines: [['isAtRisk', 'hasLeft']],
        folded: true,
      },
      {
        title: t('FGU, erhvervsuddannelse og optagelsesprøve', 'FGU, vocational education and entrance tests'),
        fields: ['courseKind', 'schoolPeriod', 'speciality', 'placement', 'hasEguLevel'],
        lines: [['schoolPeriod', 'speciality', 'placement']],
        folded: true,
      },
      {
        title: t('Afdeling og bopæl', 'Department and residence'),
        fields: ['institution', 'livesAbroad'],
        folded: true,
      },
      {
        title: t('Tidligere indberetning og annullering', 'Earlier reports and annulment'),
        fields: ['isReported', 'isAnnulment'],
        folded: true,
      },
      { fields: ['eventNumber'], when: (known) => known.isAnnulment === true || known.eventNumber !== undefined },
    ],
  },
);
