import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { ADMITTED, COMPLETED } from '../fields/codes';
import { isMarking, todayOf } from '../model/courses';
import { eventRule } from './rule';

const say = {
  status: t(
    'Du kan kun svare ja her, når status er Optaget. Ret status, eller svar nej.',
    'You can answer yes here only if the status is Admitted. Change the status, or answer no.',
  ),
  future: t(
    'Datoen ligger i fremtiden. Skriv den dag, du vurderede risikoen eller hørte om afbruddet.',
    'The date is in the future. Enter the day that you assessed the risk or heard of the drop-out.',
  ),
  municipality: t(
    'Kun en kommune kan svare ja her. Svar nej, og vælg status Afbrudt.',
    'Only a municipality can answer yes here. Answer no, and choose the status Dropped out.',
  ),
  eguLevel: t(
    'Du kan kun svare ja her for et gennemført FGU-forløb. Ret status eller forløbstype, eller svar nej.',
    'You can answer yes here only for a completed FGU course. Change the status or the kind of course, or answer no.',
  ),
};

const aMarkingIsAnAdmission = eventRule(
  {
    code: 'ungedatabasen.marking-status',
    section: '1.4, 2.3',
    description: 'A risk of dropping out, or a drop-out according to the municipality, has the status admitted.',
  },
  (event) =>
    isMarking(event) && event.status !== ADMITTED
      ? error(event.at(event.isAtRisk ? 'isAtRisk' : 'hasLeft'), say.status)
      : undefined,
);

const aMarkingIsNotInTheFuture = eventRule(
  {
    code: 'ungedatabasen.future-marking',
    section: '1.4',
    description: 'A marking is dated the day that it was assessed.',
  },
  (event, data) =>
    isMarking(event) && event.status === ADMITTED && event.date > todayOf(data)
      ? warning(event.at('date'), say.future)
      : undefined,
);

const onlyAMunicipalityMarksADropOut = eventRule(
  {
    code: 'ungedatabasen.municipality-only',
    section: '2.3',
    description: 'Only a municipality reports a drop-out according to the municipality.',
  },
  (event, { details }) =>
    event.hasLeft && details.role !== 'municipality' ? error(event.at('hasLeft'), say.municipality) : undefined,
);

const theEguLevelIsForCompletedFgu = eventRule(
  {
    code: 'ungedatabasen.egu-level',
    section: '1.4',
    description: 'Only a completed FGU course has the EGU level marking.',
  },
  (event) =>
    event.hasEguLevel && (event.status !== COMPLETED || event.courseKind !== 'FGU')
      ? error(event.at('hasEguLevel'), say.eguLevel)
      : undefined,
);

export const markingRules = [
  aMarkingIsAnAdmission,
  aMarkingIsNotInTheFuture,
  onlyAMunicipalityMarksADropOut,
  theEguLevelIsForCompletedFgu,
];
