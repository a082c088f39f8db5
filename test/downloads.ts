import { putRecord, recordsIn } from './session';

/** Builds, downloads only the files whose index has a status, and gives it to them. */
export async function downloadAs({ submissions }, statuses) {
  await submissions.build('da');
  for (const [index, status] of Object.entries(statuses)) {
    await submissions.take(Number(index));
    await submissions.archive.mark((await submissions.lastDownload()).download.id, [Number(index)], { status });
  }
}

/** Leaves the archive as 0.1.0 wrote it, with no metadata beside a PDF. */
export async function dropMetadata() {
  for (const file of await recordsIn('files')) await putRecord('files', { ...file, memo: undefined });
}
