import type { Filing } from '@/lib/core/definition/filing';
import type { Engine } from '@/lib/core/engine/engine';

interface Entry {
  filing(): Promise<{ filing: Filing }>;
  engine(): Promise<{ engine: Engine }>;
}

const interest = (name: 'irte' | 'urte' | 'pant' | 'pade'): Entry => ({
  filing: () => import('./ekapital/interest/filings').then((all) => ({ filing: all[name] })),
  engine: () => import('./ekapital/interest/engines').then(({ engines }) => ({ engine: engines[name] })),
});

/** Every filing, in the order of the front page. Each half of each loads on demand. */
const registry: Readonly<Record<string, Entry>> = {
  dac7: { filing: () => import('./dac7/filing'), engine: () => import('./dac7/engine') },
  'da-barsel': { filing: () => import('./da-barsel/filing'), engine: () => import('./da-barsel/engine') },
  'pal-07073': { filing: () => import('./pal-07073/filing'), engine: () => import('./pal-07073/engine') },
  'kupon-2204': {
    filing: () => import('./ekapital/kupon-2204/filing'),
    engine: () => import('./ekapital/kupon-2204/engine'),
  },
  'irte-2207': interest('irte'),
  'urte-2213': interest('urte'),
  'pant-2247': interest('pant'),
  'pade-2257': interest('pade'),
  'oblg-2206': {
    filing: () => import('./ekapital/oblg-2206/filing'),
    engine: () => import('./ekapital/oblg-2206/engine'),
  },
  'udby-2276': {
    filing: () => import('./ekapital/udby-2276/filing'),
    engine: () => import('./ekapital/udby-2276/engine'),
  },
  'bhol-2277': {
    filing: () => import('./ekapital/bhol-2277/filing'),
    engine: () => import('./ekapital/bhol-2277/engine'),
  },
  'aksa-2278': {
    filing: () => import('./ekapital/aksa-2278/filing'),
    engine: () => import('./ekapital/aksa-2278/engine'),
  },
  'ifpa-2235': {
    filing: () => import('./ekapital/ifpa-2235/filing'),
    engine: () => import('./ekapital/ifpa-2235/engine'),
  },
  'ifpa-2237': {
    filing: () => import('./ekapital/ifpa-2237/filing'),
    engine: () => import('./ekapital/ifpa-2237/engine'),
  },
  'fink-2265': {
    filing: () => import('./ekapital/fink-2265/filing'),
    engine: () => import('./ekapital/fink-2265/engine'),
  },
  'dst-l1-3': { filing: () => import('./dst/l1-3/filing'), engine: () => import('./dst/l1-3/engine') },
  'dst-l1-4': { filing: () => import('./dst/l1-4/filing'), engine: () => import('./dst/l1-4/engine') },
  'dst-l2-3': { filing: () => import('./dst/l2-3/filing'), engine: () => import('./dst/l2-3/engine') },
  'dst-l3': { filing: () => import('./dst/l3/filing'), engine: () => import('./dst/l3/engine') },
  'dst-l4': { filing: () => import('./dst/l4/filing'), engine: () => import('./dst/l4/engine') },
  'dst-l5': { filing: () => import('./dst/l5/filing'), engine: () => import('./dst/l5/engine') },
  'dst-l101-1': { filing: () => import('./dst/l101-1/filing'), engine: () => import('./dst/l101-1/engine') },
  repo: { filing: () => import('./repo/filing'), engine: () => import('./repo/engine') },
  egu: { filing: () => import('./egu/filing'), engine: () => import('./egu/engine') },
  ungedatabasen: { filing: () => import('./ungedatabasen/filing'), engine: () => import('./ungedatabasen/engine') },
  veu: { filing: () => import('./veu/filing'), engine: () => import('./veu/engine') },
};

export const filingIds: readonly string[] = Object.keys(registry);

function entryOf(id: string): Entry {
  const entry = filingIds.includes(id) ? registry[id] : undefined;
  if (!entry) throw new RangeError(`No filing has the id ${id}`);
  return entry;
}

export const loadFiling = async (id: string): Promise<Filing> => (await entryOf(id).filing()).filing;
export const loadEngine = async (id: string): Promise<Engine> => (await entryOf(id).engine()).engine;
export const loadFilings = (): Promise<Filing[]> => Promise.all(filingIds.map(loadFiling));

/** The form that a DAC7 seller fills in, outside any draft. */
export const loadSellerForm = () => import('./dac7/chasing/seller-form');
