import { counted, t } from '@/lib/values/wording';

export const sellerCount = (count: number) => counted(count, t('sælger', 'seller'), t('sælgere', 'sellers'));

export const changeCount = (count: number) => counted(count, t('ændring', 'change'), t('ændringer', 'changes'));
