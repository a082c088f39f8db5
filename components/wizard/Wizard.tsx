'use client';

import { lazy, Suspense, use } from 'react';
import { Busy } from '@/components/shell/Busy';
import type { Filing } from '@/lib/filing/declaration';
import { loadFiling } from '@/lib/filings/registry';
import { Guide } from './Guide';
import { useRoute } from './route';
import './wizard.css';

// The first step is read by many who go no further, so the forms and the table load after it.
const DraftScreens = lazy(async () => ({ default: (await import('./DraftScreens')).DraftScreens }));

const loading = new Map<string, Promise<Filing>>();

function filingNamed(id: string): Promise<Filing> {
  const filing = loading.get(id) ?? loadFiling(id);
  loading.set(id, filing);
  return filing;
}

export function Wizard({ id }: { id: string }) {
  const filing = use(filingNamed(id));
  const route = useRoute();
  if (!route.draft) return <Guide filing={filing} />;
  return (
    <Suspense fallback={<Busy />}>
      <DraftScreens key={route.draft} filing={filing} id={route.draft} route={route} />
    </Suspense>
  );
}
