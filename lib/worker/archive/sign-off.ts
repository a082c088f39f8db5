import type { Editor } from '@/lib/worker/draft/editor';
import type { Download } from '@/lib/workspace/archive';
import type { SignOff } from '@/lib/workspace/format';
import { hasLapsed, type Signed } from '@/lib/workspace/history';
import { timeAfter } from '@/lib/workspace/marks';
import { isSent } from '@/lib/workspace/status';
import type { Archive } from './archive';
import { dataChecksumOf } from './data-checksum';

export type Role = keyof SignOff;

/** A name stands once its files have been handed in. One that is missing or has lapsed can still be given. */
const isSettled = (download: Download, role: Role) =>
  download.files.some(isSent) && Boolean(download[role]?.name) && !(role === 'reviewedBy' && hasLapsed(download));

/** Who has prepared an open draft, and who has reviewed it. */
export class DraftSignOff {
  private cached?: { readonly version: number; readonly checksum: string };

  constructor(
    private readonly editor: Editor,
    private readonly archive: Archive,
  ) {}

  dataChecksum(): string {
    const { version, draft } = this.editor;
    if (this.cached?.version !== version) this.cached = { version, checksum: dataChecksumOf(draft) };
    return this.cached.checksum;
  }

  view(): Signed {
    const { signOff } = this.editor.saver;
    return { ...signOff, dataChecksum: signOff.reviewedBy?.name ? this.dataChecksum() : undefined };
  }

  /** An empty name removes the one that was given. The downloads that were built from the same data get it too. */
  async set(role: Role, typed: string): Promise<void> {
    const { saver, clock } = this.editor;
    const [now, dataChecksum] = [clock(), this.dataChecksum()];
    const by = { name: typed.trim().replace(/\s+/g, ' '), changedAt: timeAfter(saver.signOff[role], now) };
    const change: SignOff = role === 'reviewedBy' ? { reviewedBy: { ...by, dataChecksum } } : { preparedBy: by };
    await saver.saveSignOff(change, now);
    if (saver.state === 'stale') return;
    for (const download of (await this.archive.list()).downloads)
      if (download.draft === saver.identity.id && download.dataChecksum === dataChecksum && !isSettled(download, role))
        await this.archive.sign(download.id, change);
  }
}
