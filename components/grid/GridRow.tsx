import type { Row } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { WorstSeverityBadge, worstSeverity } from '@/components/findings/SeverityBadge';
import type { RowView } from '@/lib/worker/views';
import { RowActions, type RowsProps } from './RowActions';
import type { ColumnMeta, GridFeatures } from './use-grid-table';
import { cursorId } from './use-viewport';

interface Props extends Pick<RowsProps, 'name' | 'onRemove'> {
  row: Row<GridFeatures, RowView>;
  position: number;
  /** The cursor's column, if it is in this row. */
  cursorKey?: string;
  /** Given while the cursor's cell is being edited. */
  renderEditor?: (column: ColumnMeta) => ReactNode;
  onChoose: (key: string) => void;
  onOpen: (key: string) => void;
}

export function GridRow({ name, row, position, cursorKey, renderEditor, onRemove, onChoose, onOpen }: Props) {
  const record = row.original;

  return (
    <tr aria-rowindex={position + 2}>
      <th scope="row">
        <span className="grid-row-head">
          {record.number}
          <RowActions name={name} record={record} onRemove={onRemove} tabIndex={cursorKey ? 0 : -1} />
        </span>
      </th>
      <td>
        <WorstSeverityBadge findings={record.findings} />
      </td>
      {row.getVisibleCells().map((cell) => {
        const { id: key, columnDef } = cell.column;
        const { meta } = columnDef;
        const severity = worstSeverity(record.findings.filter(({ place }) => place?.key === key));
        return (
          <td
            key={key}
            id={key === cursorKey ? cursorId : undefined}
            className={[meta?.field?.kind.conventionAspect === 'decimal' && 'figure', severity && `has-${severity}`]
              .filter(Boolean)
              .join(' ')}
            aria-invalid={severity === 'error' || undefined}
            onClick={() => key !== cursorKey && onChoose(key)}
            onDoubleClick={() => onOpen(key)}
          >
            {key === cursorKey && meta && renderEditor ? renderEditor(meta) : cell.getValue<string>()}
          </td>
        );
      })}
    </tr>
  );
}
