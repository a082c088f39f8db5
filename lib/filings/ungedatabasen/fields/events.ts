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
    name: { label: t('Navn', 'Name'), kind: withRole('title', line(200)) },
    cvr: {
      label: t('CVR-nummer', 'CVR number'),
      help: t('Klarfil samler jeres arkiv under det.', 'Klarfil keeps your archive under it.'),
      kind: cvr,
      need: 'always',
    },
    institution: {
      label: t('Institutionsnummer', 'Institution number'),
      help: t(
        'Hovedinstitutionens eller kommunens nummer i Institutionsregisteret.',
        "The main institution's or the municipality's number in Institutionsregisteret.",
      ),
      kind: institutionNumber,
      need: 'always',
    },
    reportDate: {
      label: t('Dato for indberetningen', 'Date of reporting'),
      help: t('De unges alder regnes ud for denne dag.', 'Ages are worked out for this day.'),
      kind: date,
      need: 'always',
      initial: dayFirst,
    },
    minorRate: { label: t('Timeløn for 15–17-årige', 'Hourly rate at ages 15–17'), kind: hourlyRate },
    adultRate: { label: t('Timeløn for 18–24-årige', 'Hourly rate at ages 18–24'), kind: hourlyRate },
  },
  [
    { step: 'reporter', fields: ['role', 'name', 'cvr', 'institution', 'reportDate'] },
    {
      step: 'reporter',
      title: t('Timeløn til beskæftigelsesgrad', 'Hourly rates for the employment degree'),
      help: t(
        'Kun hvis du vil regne beskæftigelsesgrad ud. Satserne står ikke i vejledningen, så spørg STIL.',
        'Only if you want to work out employment degrees. The rates are not in the guide, so ask STIL.',
      ),
      fields: ['minorRate', 'adultRate'],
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
        'Ved optag den forventede start. Ved risiko for frafald den dag, risikoen blev vurderet.',
        'For an admission, the expected start. For a risk of dropping out, the day it was assessed.',
      ),
      kind: date,
      need: 'always',
    },
    codeSet: {
      label: t('Hvilken slags kode har uddannelsen?', 'What kind of code does the education have?'),
      header: t('Kodesæt', 'Code set'),
      aliases: ['Kodetype'],
      kind: choice(codeSets),
      need: 'always',
    },
    code: {
      label: t('Uddannelseskode', 'Education code'),
      aliases: ['Kode', 'Code', 'Aktivitetskode'],
      help: t('Kodesættene står på viden.stil.dk.', 'The code sets are at viden.stil.dk.'),
      example: '3017',
      kind: educationCode,
      need: 'always',
    },
    plannedEnd: {
      label: t('Forventet slutdato', 'Expected end date'),
      aliases: ['Slutdato', 'End date'],
      help: t(
        'Indberettes ikke. Klarfil ser efter, at forløbet varer mindst seks uger.',
        'It is not reported. Klarfil checks that the course lasts at least six weeks.',
      ),
      kind: date,
    },
    admittedOn: {
      label: t('Forløbets startdato', 'Start date of the course'),
      aliases: ['DatoOptag', 'Startdato', 'Start date'],
      help: t(
        'Kan som regel udelades, når optaget også står i listen.',
        'It can usually be left out when the admission is in the list too.',
      ),
      kind: date,
    },
    reason: {
      label: t('Afbrudsårsag', 'Reason for dropping out'),
      aliases: ['Årsag', 'Afbrudsårsagskode', 'Frafaldsårsagskode', 'Reason'],
      help: t(
        'Skriv "Ej mødt", "Ukendt" eller en kode fra viden.stil.dk.',
        'Write "Did not turn up", "Unknown", or a code from viden.stil.dk.',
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
      label: t('Er det et afbrud ifølge kommunen?', 'Is it a drop-out according to the municipality?'),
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
      label: t('Er egu gennemført på niveau 3?', 'Has egu been completed at level 3?'),
      header: t('EGU-uddannelsesniveau', 'EGU level'),
      ...usuallyNo,
    },
    institution: {
      label: t('Institutionsnummer', 'Institution number'),
      aliases: ['InstitutionNummer', 'Afdelingsnummer'],
      help: t(
        'Afdelingens eller skolens nummer, hvis det ikke er jeres eget.',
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
        'Så bruges den kun til at kontrollere de nye, og den kommer ikke på tastearket.',
        'It then only serves to check the new ones, and is left off the entry sheet.',
      ),
      ...usuallyNo,
    },
    isAnnulment: {
      label: t('Annullerer rækken en fejlindberetning?', 'Does this row annul a mistaken report?'),
      header: t('Annullering', 'Annulment'),
      help: t(
        'Udfyld så rækken med de oplysninger, der blev indberettet ved en fejl.',
        'If so, fill in the row with what was reported by mistake.',
      ),
      ...usuallyNo,
    },
    eventNumber: {
      label: t('Hændelsesnummer', 'Event number'),
      aliases: ['HaendelseNummer'],
      help: t('Ungedatabasens nummer på det, der annulleres.', "Ungedatabasen's number for what is annulled."),
      kind: eventNumber,
      need: 'by-rule',
    },
  },
  {
    title: t('Hændelser', 'Events'),
    item: t('hændelse', 'event'),
    help: t(
      'Én række for hvert optag, hvert afbrud og hver gennemførelse. Risiko for frafald er et optag med en markering.',
      'One row for each admission, drop-out and completion. A risk of dropping out is an admission with a marking.',
    ),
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
      { fields: ['cpr', 'name', 'status', 'date'] },
      { fields: ['plannedEnd'], when: ({ status }) => status === ADMITTED },
      { fields: ['admittedOn'], when: ({ status }) => status !== undefined && status !== ADMITTED },
      // An imported reason stays visible whatever the status, since the status may be the mistake.
      { fields: ['reason'], when: (known) => known.status === DROPPED_OUT || known.reason !== undefined },
      { fields: ['codeSet', 'code'] },
      { title: t('Risiko for frafald', 'Risk of dropping out'), fields: ['isAtRisk', 'hasLeft'], folded: true },
      {
        title: t('FGU, erhvervsuddannelse og optagelsesprøve', 'FGU, vocational education and entrance tests'),
        fields: ['courseKind', 'schoolPeriod', 'speciality', 'placement', 'hasEguLevel'],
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
