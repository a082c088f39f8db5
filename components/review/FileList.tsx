import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import type { OutputFile } from '@/lib/output/file';
import { formatNumber } from '@/lib/values/number';

export function FileList({ files }: { files: readonly OutputFile[] }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <ul className="entries files">
      {files.map((file, index) => (
        <li key={file.name}>
          <span>
            <strong>{file.name}</strong>
            <span className="muted">{formatNumber(Math.ceil(file.bytes.length / 1000), language)} kB</span>
          </span>
          <button
            className={`button ${index === 0 ? 'button-primary' : 'button-secondary'}`}
            onClick={() => saveFile(file)}
          >
            {say('Hent', 'Download')} {file.name.split('.').at(-1)?.toUpperCase()}
            <span className="sr-only"> {file.name}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
