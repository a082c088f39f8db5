import { metadataOf } from '@/components/shell/pages';
import { WorkspacePage } from '@/components/workspace/WorkspacePage';

export const generateMetadata = metadataOf('workspace');

export default WorkspacePage;
