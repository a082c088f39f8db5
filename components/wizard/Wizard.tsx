'use client';

import { lazy, Suspense } from 'react';
import { Busy } from '@/components/shell/Busy';
import { Guide, type Introduction } from './Guide';
import { useRoute } from './route';
import './wizard.css';

// Many visitors only read the guide, so the filing's declaration and the forms load lazily.
const DraftScreens = lazy(async () => ({ default: (await import('./DraftScreens')).DraftScreens }));

export function Wizard({ introduction }: { introduction: Introduction }) {
  const route = useRoute();
  if (!route.draft) return <Guide {...introduction} />;
  return (
    <Suspense fallback={<Busy />}>
      <DraftScreens key={route.draft} filingId={introduction.id} id={route.draft} route={route} />
    </Suspense>
  );
}
