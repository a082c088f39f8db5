import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';

/** Every browser on an iPhone or iPad is built on Safari. An app in the Dock or on the Home Screen keeps its data. */
const isErasedWhenUnused = () =>
  /AppleWebKit/.test(navigator.userAgent) &&
  !/Chrom(e|ium)\/|Android/.test(navigator.userAgent) &&
  !window.matchMedia('(display-mode: standalone)').matches;

/** It reads the browser's name, so it must not be in a prerendered page. */
export function SafariNotice() {
  const say = useSay();
  return (
    isErasedWhenUnused() && (
      <Alert
        tone="warning"
        title={say('Safari kan slette dine data efter syv dage', 'Safari may erase your data after seven days')}
      >
        {say(
          'Det kan ske, når du ikke har besøgt Klarfil i syv dage, og det gælder alle browsere på iPhone og iPad. Tag en sikkerhedskopi under "Dine data", hver gang du har arbejdet. Du undgår det ved at føje Klarfil til Dock eller hjemmeskærmen, eller ved at bruge Chrome, Edge eller Firefox på en computer. Gendan så kopien dér.',
          'It can happen when you have not visited Klarfil for seven days, and holds for every browser on an iPhone or iPad. Make a backup under "Your data" each time you have worked. To avoid it, add Klarfil to the Dock or the Home Screen, or use Chrome, Edge or Firefox on a computer. Then restore the backup there.',
        )}
      </Alert>
    )
  );
}
