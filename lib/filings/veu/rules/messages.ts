import { counted, sentences, t, type Wording } from '@/lib/values/wording';
import type { Awaited } from '../model/status';

const incomplete = t('Indtil da er tilmeldingen ukomplet.', 'Until then the enrolment is incomplete.');

const wanted: Readonly<Record<Awaited, Wording>> = {
  seeks: t('Vælg, hvad kursisten søger om.', 'Choose what the participant is applying for.'),
  education: t(
    'Vælg, hvilken uddannelse kursisten har afsluttet.',
    'Choose which education the participant has completed.',
  ),
  background: t(
    'Kursisten er i tvivl om sin uddannelse, så beskriv uddannelsesbaggrunden.',
    'The participant is not sure about their education, so describe their educational background.',
  ),
  finishedRecently: t(
    'Svar på, om uddannelsen er afsluttet inden for de sidste 5 år.',
    'Say whether the education was completed within the last 5 years.',
  ),
  usedRecently: t(
    'Uddannelsen er afsluttet for over 5 år siden. Svar på, om den er brugt inden for de sidste 5 år.',
    'The education was completed over 5 years ago. Say whether it has been used within the last 5 years.',
  ),
  worksAs: t(
    'Svar på, om kursisten er lønmodtager eller selvstændig.',
    'Say whether the participant is an employee or self-employed.',
  ),
  transport: t(
    'Kursisten søger befordringstilskud. Vælg typen af befordring.',
    'The participant is applying for a transport subsidy. Choose the kind of transport.',
  ),
  isPaid: t('Svar på, om lønmodtageren får løn under kurset.', 'Say whether the employee is paid during the course.'),
  taxCard: t(
    'Kursisten er selvstændig eller får ikke løn under kurset, så vælg et skattekort.',
    'The participant is self-employed or is not paid during the course, so choose a tax card.',
  ),
};

const enrolments = (count: number) => counted(count, t('tilmelding', 'enrolment'), t('tilmeldinger', 'enrolments'));

export const say = {
  lacks: (key: Awaited) => sentences(wanted[key], incomplete),
  unnamed: t(
    'Tilmeldingen har ingen kursist. Den meldes ukomplet, indtil den får et CPR-nummer.',
    'The enrolment has no participant. It is reported as incomplete until it gets a CPR number.',
  ),
  noSubjects: sentences(t('Tilføj mindst ét fag med dette id.', 'Add at least one subject with this id.'), incomplete),
  worksAsUnasked: t(
    'Feltet skal være tomt, når kursisten ikke søger. Fjern svaret, eller ret, hvad kursisten søger om.',
    'The field must be empty when the participant is not applying. Clear it, or change what the participant is applying for.',
  ),
  payUnasked: t(
    'Løn under kursus oplyses kun for lønmodtagere. Fjern svaret, eller angiv, at kursisten er lønmodtager.',
    'Pay during the course applies only to employees. Clear the field, or say that the participant is an employee.',
  ),
  endBeforeStart: t(
    'Slutdatoen ligger før startdatoen. Ret en af dem.',
    'The end date is before the start date. Correct one of them.',
  ),
  tooManyHours: t(
    'Der er flere timer til stede end normtimer. Skriv normtimerne minus fraværet.',
    'There are more hours present than standard hours. Enter the standard hours less the absence.',
  ),
  overADay: t(
    'Det er flere timer, end der er i et døgn. Skriv timerne for én dag, fx 7,4 eller 7:24, ikke minutter.',
    'That is more hours than there are in a day. Enter the hours for one day, like 7:24, not minutes.',
  ),
  dayTwice: t(
    'Kursisten har allerede denne dato i faget, så timerne tæller to gange. Ret datoen, eller fjern den ene dag.',
    'The participant already has this date in the subject, so the hours count twice. Correct the date, or remove one of the days.',
  ),
  subjectTwice: t(
    'Tilmeldingen har allerede dette fag med samme niveau og datoer. Fjern det ene.',
    'The enrolment already has this subject, with the same level and dates. Remove one of them.',
  ),
  outsideSubject: (period: string) =>
    t(
      `Dagen ligger uden for fagets periode (${period}). Ret datoen eller fagets datoer.`,
      `The day falls outside the subject's period (${period}). Correct the date, or the subject's dates.`,
    ),
  outsideEnrolment: (period: string) =>
    t(
      `Datoen ligger uden for tilmeldingens periode (${period}). Ret fagets eller tilmeldingens datoer.`,
      `The date falls outside the enrolment's period (${period}). Correct the dates of the subject or of the enrolment.`,
    ),
  idTwice: t(
    'En tilmelding længere oppe har samme id. Fjern den ene, eller ret id’et.',
    'An enrolment further up has the same id. Remove one of them, or correct the id.',
  ),
  noCpr: t(
    'Rækken har svar om en kursist, men intet CPR-nummer. Skriv det, eller fjern svarene, hvis pladsen kun er reserveret.',
    'The row has answers about a participant, but no CPR number. Enter it, or remove the answers if the place is only reserved.',
  ),
  halfEmployer: t(
    'En arbejdsgiver skal have både CVR-nummer og P-nummer. Find dem på cvr.dk.',
    'An employer needs both a CVR number and a P-number. Find them at cvr.dk.',
  ),
  noEnrolments: t('Tilføj mindst én tilmelding.', 'Add at least one enrolment.'),
  noSuchEnrolment: t(
    'Der er ingen tilmelding med dette id. Ret id’et, eller fjern rækken.',
    'There is no enrolment with this id. Correct the id, or remove the row.',
  ),
  noSuchSubject: t(
    'Tilmeldingen har ikke dette fag. Ret fagkoden eller niveauet, eller tilføj faget.',
    'The enrolment does not have this subject. Correct the code or the level, or add the subject.',
  ),
  unclearSubject: (rows: string) =>
    t(
      `Dagen kan høre til flere fag (række ${rows}). Skriv niveauet, eller ret datoerne, så kun ét passer.`,
      `The day could belong to several subjects (rows ${rows}). Enter the level, or correct the dates so that only one fits.`,
    ),
  noHistory: t(
    'Der er ingen tidligere filer at bygge på. Vælg den seneste liste, eller markér filerne som afleveret i arkivet.',
    'There are no earlier files to build on. Choose the latest list, or go to the archive and mark the files as uploaded.',
  ),
  faultyHistory: (file: string) =>
    t(
      `${file} har fejl, så Klarfil kan ikke bygge på den. Se dem under "Kontrollér en fil".`,
      `${file} has errors, so Klarfil cannot build on it. See them under "Check a file".`,
    ),
  otherSchool: (school: string) =>
    t(
      `De tidligere filer har tilmeldinger fra institution ${school}, som ville blive meldt slettet. Ret institutionsnummeret, eller vælg skolens egne filer.`,
      `The earlier files have enrolments from institution ${school}, which would be reported as deleted. Correct the institution number, or choose the school's own files.`,
    ),
  deletion: (id: string) =>
    t(
      `Tilmeldingen ${id} meldes slettet, og det kan ikke fortrydes. Er det en fejl, så tag den med igen.`,
      `The enrolment ${id} is reported as deleted, which cannot be undone. If that is a mistake, put it back.`,
    ),
  confirmDeletion: (count: number) =>
    t(`Jeg vil melde ${enrolments(count).da} slettet.`, `I want to report ${enrolments(count).en} as deleted.`),
  neverTold: t(
    'AUB har aldrig fået besked om tilmeldingen, så den udelades, og der laves ingen notifikation.',
    'AUB was never told about the enrolment, so it is left out and gets no notification.',
  ),
  afterDeletion: t(
    'Tilmeldingen er meldt slettet, og så kan der ikke indberettes mere om den. Fjern den, eller opret en ny tilmelding med et nyt id.',
    'The enrolment has been reported as deleted, and nothing more can be reported about it. Remove it, or make a new enrolment with a new id.',
  ),
  deletedFirst: t(
    'Ingen af filerne har en tidligere notifikation om tilmeldingen, og den første må ikke være en sletning. Tag de tidligere filer med.',
    'None of the files has an earlier notification for the enrolment, and the first must not be a deletion. Include the earlier files.',
  ),
  transactionTwice: t(
    'Transaktions-id’et er brugt før. Hver notifikation skal have sit eget, også når den gensendes.',
    'The transaction id has been used before. Each notification needs its own, even when it is resent.',
  ),
  wrongSfi: t(
    'SFI skal være J, når indberetningsprincippet er SFI, og ellers ikke. Ret en af dem.',
    'SFI must be J when the reporting principle is SFI, and not otherwise. Correct one of them.',
  ),
  periodReversed: t(
    'Perioden slutter, før den begynder. Ret et af tidspunkterne.',
    'The period ends before it starts. Correct one of the times.',
  ),
  noSuchNotification: t(
    'Ingen af de tidligere notifikationer har dette id. Ret det, eller vælg også den fil.',
    'None of the earlier notifications has this id. Correct it, or choose that file too.',
  ),
  receiptTwice: (row: number) =>
    t(
      `Notifikationen står også i række ${row}. Fjern den ene.`,
      `The notification is also in row ${row}. Remove one of them.`,
    ),
  noReceipt: (count: number) =>
    t(
      `Kvitteringstidspunktet mangler for ${count} af de tidligere notifikationer, som derfor ikke gensendes. Tilføj det, hvis AUB kvitterede i perioden.`,
      `The time of acknowledgement is missing for ${count} of the earlier notifications, which are therefore not resent. Add it if AUB acknowledged them in the period.`,
    ),
  nothingToResend: t(
    'Ingen af kvitteringerne ligger i perioden, så der bliver ikke sendt noget igen. Tjek perioden og kvitteringerne.',
    'None of the acknowledgements falls within the period, so nothing is resent. Check the period and the acknowledgements.',
  ),
  noList: t(
    'Kun en tilmeldingsliste kan åbnes som kladde. Notifikationer og behandlingsstatus kan ses under "Kontrollér en fil".',
    'Only an enrolment list opens as a draft. Notifications and processing statuses are shown under "Check a file".',
  ),
  manySchools: t(
    'Listen har tilmeldinger fra flere skoler, og en kladde kan kun gælde én skole. Vælg en liste for én skole.',
    'The list has enrolments from several schools, and a draft can cover only one. Choose a list for one school.',
  ),
};
