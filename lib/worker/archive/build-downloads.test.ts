import { expect, test } from 'vitest';
import { eachInNewProfile, workedCase } from '@/test/session';

eachInNewProfile();

test('a file for upload cannot be handed in before it is downloaded', async () => {
  const { submissions } = await workedCase();
  await submissions.build('da');
  expect(await submissions.handIn()).toMatchObject({ problem: { code: 'archive.nothing-downloaded' } });
  await submissions.take(0);
  await submissions.handIn();
  expect((await submissions.lastDownload()).download.files).toMatchObject([{ status: 'uploaded' }]);
});
