import type { ReactNode } from 'react';
import { GravestBadge } from '@/components/findings/SeverityBadge';
import { severities } from '@/lib/values/problem';
import type { RowView } from '@/lib/worker/views';
import type { Column } from './columns';
import { RowActions, type RowsProps } from './RowActions';
import { cursorId } from './use-viewport';

interface Props extends Pick<RowsProps, 'name' | 'onRemove'> {
  record: RowView;
  position: number;
  cells: readonly { column: Column; contents: ReactNode }[];
  /** The cursor's column, if it is in this row. */
  cursorKey?: string;
  onChoose: (key: string) => void;
  onOpen: (key: string) => void;
}

export function GridRow({ name, record, position, cells, cursorKey, onRemove, onChoose, onOpen }: Props) {
  const gravestAt = (key: string) =>
    severities.find((severity) =>
      record.findings.some((finding) => finding.severity === severity && finding.place?.key === key),
    );

  return (
    <tr aria-rowindex={position + 2}>
      <th scope="row">
        <span className="grid-row-head">
          {record.number}
          <RowActions name={name} record={record} onRemove={onRemove} tabIndex={cursorKey ? 0 : -1} />
        </span>
      </th>
      <td>
        <GravestBadge findings={record.findings} />
      </td>
      {cells.map(({ column: { key, field }, contents }) => {
        const gravest = gravestAt(key);
        return (
          <td
            key={key}
            id={key === cursorKey ? cursorId : undefined}
            className={[field?.kind.conventionAspect === 'decimal' && 'figure', gravest && `has-${gravest}`]
              .filter(Boolean)
              .join(' ')}
            aria-invalid={gravest === 'error' || undefined}
            onClick={() => key !== cursorKey && onChoose(key)}
            onDoubleClick={() => onOpen(key)}
          >
            {contents}
          </td>
        );
      })}
    </tr>
  );
}
