import { useId } from 'react';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { OptionList } from '@/components/fields/OptionList';
import { useSay } from '@/components/shell/language';
import type { ArchivedFile } from '@/lib/workspace/format';
import { isSent, statuses, statusLabel, type Mark, type Status } from '@/lib/workspace/status';
import { MarkDates } from './MarkDates';

const options = statuses.map((value) => ({ value, label: statusLabel(value) }));

interface SelectProps {
  label: string;
  status?: Status | 'mixed';
  onChange: (status: Status | undefined) => void;
}

export function StatusSelect({ label, status, onChange }: SelectProps) {
  const say = useSay();
  const id = useId();
  return (
    <FieldFrame id={id} label={label}>
      <select
        id={id}
        className="form-select"
        value={status ?? ''}
        onChange={({ target }) => onChange(statuses.find((one) => one === target.value))}
      >
        {status === 'mixed' && <option value="mixed">{say('Forskellig', 'Mixed')}</option>}
        <OptionList options={options} none={statusLabel()} />
      </select>
    </FieldFrame>
  );
}

interface Props {
  file: ArchivedFile;
  onMark: (mark: Mark) => void;
  onDownload: () => void;
}

export function ArchivedFileView({ file, onMark, onDownload }: Props) {
  const say = useSay();
  const id = useId();
  return (
    <div className="archived-file" role="group" aria-label={file.name}>
      <p className="row-actions">
        <span>{file.name}</span>
        <button className="link-button" onClick={onDownload}>
          {say('Hent igen', 'Download again')}
          <span className="sr-only"> {file.name}</span>
        </button>
      </p>
      <div className="marks">
        <StatusSelect label="Status" status={file.status} onChange={(status) => onMark({ status })} />
        {(isSent(file) || file.receipt) && (
          <FieldFrame
            id={id}
            label={
              <>
                {say('Kvitteringsnummer', 'Receipt number')}{' '}
                <span className="weight-normal">{say('(frivilligt)', '(optional)')}</span>
              </>
            }
          >
            <input
              id={id}
              className="form-input"
              autoComplete="off"
              maxLength={200}
              spellCheck={false}
              defaultValue={file.receipt}
              onChange={({ target }) => onMark({ receipt: target.value.trim() })}
            />
          </FieldFrame>
        )}
        <MarkDates files={[file]} onMark={onMark} />
      </div>
    </div>
  );
}
