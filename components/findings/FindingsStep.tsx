import { useState } from 'react';
import { Exports } from '@/components/review/Exports';
import { SellersLink } from '@/components/sellers/SellersLink';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { Continue } from '@/components/wizard/Continue';
import { StepHeading } from '@/components/wizard/StepHeading';
import { t } from '@/lib/values/wording';
import type { FindingGroup, SubjectsView } from '@/lib/worker/views';
import { countsInWords, toneOf } from './counts';
import { DraftFindings, useFindings } from './DraftFindings';
import { SubjectFindings } from './SubjectFindings';

const advice = {
  error: t(
    'Fejlene skal rettes, før resultatet kan hentes.',
    'The errors must be corrected before the result can be downloaded.',
  ),
  warning: t('Du kan gå videre, men læs advarslerne først.', 'You can go on, but read the warnings first.'),
  success: t('Der er ikke noget, der skal rettes.', 'Nothing needs correcting.'),
};

/** With more people than this, the findings open by kind, where one fix serves many. */
const pageSize = 20;

const orders = [
  { order: 'subject', label: t('Efter navn', 'By name') },
  { order: 'kind', label: t('Efter type', 'By kind') },
] as const;
type Order = (typeof orders)[number]['order'];

/** The user's choice outlasts a visit to a row's form. */
const remembered = new Map<string | undefined, Order>();

const isNote = ({ findings: [first] }: FindingGroup) => first?.severity === 'note';

interface Props {
  groups: readonly FindingGroup[];
  people: SubjectsView;
  showMore: (kind: string) => void;
  onMorePeople: () => void;
}

function AllFindings({ groups, people, showMore, onMorePeople }: Props) {
  const say = useSay();
  const { route } = useDraft();
  const [chosen, setChosen] = useState<Order>(
    remembered.get(route.draft) ?? (people.count > pageSize ? 'kind' : 'subject'),
  );
  const choose = (order: Order) => {
    remembered.set(route.draft, order);
    setChosen(order);
  };
  if (people.count === 0) return <DraftFindings groups={groups} showMore={showMore} />;

  return (
    <>
      <div className="finding-order screen-only" role="group" aria-label={say('Opstilling', 'Arrangement')}>
        {orders.map(({ order, label }) => (
          <button key={order} aria-pressed={order === chosen} onClick={() => choose(order)}>
            {say(label)}
          </button>
        ))}
      </div>
      {chosen === 'kind' ? (
        <DraftFindings groups={groups} showMore={showMore} />
      ) : (
        <>
          <DraftFindings groups={people.others} showMore={showMore} />
          <SubjectFindings subjects={people.subjects} kinds={groups} />
          <ShowMore remaining={people.count - people.subjects.length} onClick={onMorePeople} />
          <DraftFindings groups={groups.filter(isNote)} showMore={showMore} />
        </>
      )}
    </>
  );
}

export function FindingsStep() {
  const say = useSay();
  const { filing, overview } = useDraft();
  const { view, limits, showMore } = useFindings();
  const [limit, setLimit] = useState(pageSize);
  const people = useWorkerQuery(
    (session) => session.findingsBySubject(limit, limits),
    limit,
    JSON.stringify(limits),
    overview.version,
  );

  return (
    <>
      <StepHeading />
      {view && people ? (
        <>
          <Alert
            id="findings-status"
            role="status"
            tabIndex={-1}
            tone={toneOf(view.counts)}
            title={view.groups.length > 0 ? say(countsInWords(view.counts)) : say('Ingen fejl', 'No errors')}
          >
            {say(advice[toneOf(view.counts)])}
          </Alert>
          <SellersLink />
          <AllFindings
            groups={view.groups}
            people={people}
            showMore={showMore}
            onMorePeople={() => setLimit(limit + 5 * pageSize)}
          />
          {!filing.chasing && <Exports requiresValidData={false} />}
          {view.counts.error === 0 && <Continue />}
        </>
      ) : (
        <Busy label={t('Kontrollerer …', 'Checking …')} />
      )}
    </>
  );
}
