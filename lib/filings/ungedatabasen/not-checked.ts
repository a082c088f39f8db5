import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';

const needsCpr = t('Det kræver opslag i CPR-registret.', 'That requires a search in the CPR register.');
const onlyYouKnow = t('Det kan ikke ses af rækkerne.', 'The rows do not show that.');
const onlyYourRows = t('Klarfil kan ikke se, hvilke rækker der mangler.', 'Klarfil cannot see which rows are missing.');

export const notChecked: readonly NotChecked[] = [
  {
    section: '1',
    rule: t(
      'Koder for uddannelse, afbrudsårsag og institution skal findes i STIL’s kodesæt.',
      "Course, drop-out reason and institution codes must be in STIL's code sets.",
    ),
    reason: t('Kodesættene står ikke i vejledningen.', 'The code sets are not in the guide.'),
  },
  {
    section: '1.1',
    rule: t(
      'En optagelsesprøve har sine egne koder og indberettes af den institution, der holder den. Er den ikke bestået, er det et afbrud.',
      'An entrance test has codes of its own, and is reported by the institution that holds it. A failed one is a drop-out.',
    ),
    reason: t(
      'Vejledningen har ikke koderne, og rækkerne viser ikke resultatet.',
      'The guide does not have the codes, and the rows do not show the result.',
    ),
  },
  {
    section: '1.2, 1.4',
    rule: t(
      'Et optag, der var en fejl, skal annulleres og ikke indberettes som afbrudt.',
      'An admission that was a mistake is annulled, not reported as a drop-out.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '1.2',
    rule: t(
      'Sygeeksamen og en aftalt pause på op til et år er ikke afbrud. En ikke bestået afsluttende eksamen er et afbrud.',
      'A resit after illness, or an agreed break of up to a year, is not a drop-out. Failing a final exam is.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '1.3',
    rule: t(
      'Et forløb er gennemført efter sidste prøve eller, hvis det ikke giver et bevis, efter sidste undervisningsdag.',
      'A course is completed after its last exam or, if it gives no certificate, after its last day of teaching.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '1.3, 1.4, 2.2',
    rule: t(
      'Der skal indberettes igen ved skift fra grundforløb 1 til 2, ved ny skoleperiode eller nyt speciale på FGU, og når den unges ønsker ændrer sig.',
      "A new report is due on a move from basic course 1 to 2, on a new school period or speciality at FGU, and when a person's preferences change.",
    ),
    reason: onlyYourRows,
  },
  {
    section: '1.3',
    rule: t(
      'En gennemførelse, som ikke står i listen, spærrer også for et nyt optag, og gennemførelser holdes op mod Eksamensdatabasen.',
      'A completion that is not in the list also bars a new admission, and completions are checked against the national exam database.',
    ),
    reason: t('Det kræver STIL’s registre.', "That needs STIL's registers."),
  },
  {
    section: '1.4',
    rule: t(
      'Hændelser skal indberettes dagligt og uden unødig forsinkelse.',
      'Events must be reported daily and without undue delay.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '1.4',
    rule: t(
      'Indberetningen stopper, når den unge flytter til udlandet. Et nyt CPR-nummer indberettes med den oprindelige dato.',
      'Reporting stops when the person moves abroad. A new CPR number is reported with the original date.',
    ),
    reason: needsCpr,
  },
  {
    section: '1.4, 2.4',
    rule: t(
      'Et hændelsesnummer skal høre til den hændelse, der henvises til.',
      'An event number must belong to the event that is referred to.',
    ),
    reason: t('Kun Ungedatabasen kender numrene.', 'Only Ungedatabasen knows the numbers.'),
  },
  {
    section: '2.1, 2.2',
    rule: t(
      'Kontaktperson og ønsker indberettes af bopælskommunen.',
      'Contacts and preferences are reported by the municipality of residence.',
    ),
    reason: needsCpr,
  },
  {
    section: '2.3, 2.4',
    rule: t(
      'Kommunen skal indberette visse aktiviteter, fx STU og orlov, samt kontakt- og tilbudstid for 15–17-årige uden uddannelse eller fuldtidsarbejde.',
      'The municipality must report certain activities, such as STU and leave, and the dates of contacts and offers for those aged 15–17 with no education or full-time work.',
    ),
    reason: onlyYourRows,
  },
  {
    section: '2.4',
    rule: t(
      'Kontakt- og tilbudstid indberettes straks, men ikke ved skift af skole eller uddannelse.',
      'A contact or an offer is reported at once, but not for a change of school or education.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '4.1',
    rule: t(
      'Beskæftigelsesgraden beregnes ikke for elever til og med 10. klasse, og sociale ydelser tæller ikke med.',
      'No degree of employment is worked out for pupils up to the tenth school year, and social benefits do not count.',
    ),
    reason: onlyYouKnow,
  },
  {
    section: '7',
    rule: t(
      'Afdelinger af samme hovedinstitution har fælles forløb, også i en kommunes liste.',
      "Departments of one main institution share their courses, even in a municipality's list.",
    ),
    reason: t('Det kræver Institutionsregisteret.', "That needs STIL's register of institutions."),
  },
];
