import type { HelpPage } from '@/components/help/help-page';
import { anyFiling } from './any-filing';
import { clients } from './clients';
import { corrections } from './corrections';
import { daBarsel } from './da-barsel';
import { dac7 } from './dac7';
import { kupon2204 } from './kupon-2204';
import { pal } from './pal-07073';
import { sellers } from './sellers';
import { terms } from './terms';

/** In the order of the index. */
export const helpPages: readonly HelpPage[] = [
  dac7,
  sellers,
  corrections,
  daBarsel,
  pal,
  kupon2204,
  anyFiling,
  clients,
  terms,
];
