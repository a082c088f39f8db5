import { expose } from 'comlink';
import { takeKeysFromPage } from '@/lib/workspace/lock/keyring';
import { WorkspaceHost } from './workspace';

takeKeysFromPage();
expose(new WorkspaceHost(() => new Date()));
