import { metadataOf } from '@/components/shell/pages';
import { StoragePage } from '@/components/storage/StoragePage';

export const generateMetadata = metadataOf('storage');

export default StoragePage;
