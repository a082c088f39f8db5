import type { Wording } from '@/lib/values/wording';
import { Alert } from './Alert';
import { useSay } from './language';

export function ErrorAlert({ message }: { message: Wording }) {
  const say = useSay();
  return (
    <Alert tone="error" role="alert">
      {say(message)}
    </Alert>
  );
}
