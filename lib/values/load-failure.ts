import { t } from './wording';

/** Whether a script could not be fetched. A page's bundler and a worker's `importScripts` name that differently. */
export const isLoadFailure = (thrown: unknown): boolean =>
  thrown instanceof Error && ['ChunkLoadError', 'NetworkError'].includes(thrown.name);

export const loadFailure = t(
  'En del af programmet kunne ikke hentes. Forbindelsen kan være afbrudt, en udvidelse i browseren kan blokere den, eller Klarfil er lige blevet opdateret. Tjek forbindelsen, og genindlæs siden. Det, der er gemt, er der stadig.',
  'A part of the program could not be fetched. The connection may be down, a browser extension may be blocking it, or Klarfil has just been updated. Check the connection and reload the page. What has been saved is still there.',
);
