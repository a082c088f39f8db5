import type { Row } from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { worstSeverity } from '@/components/findings/SeverityBadge';
import { useSay } from '@/components/shell/language';
import { severityNames } from '@/lib/values/problem';
import type { GridRowView } from '@/lib/worker/views';
import type { ColumnMeta } from './columns';
import { RowActions, RowCheckbox, type RowsProps } from './RowActions';
import type { GridFeatures } from './use-grid-table';
import { cursorId } from './use-viewport';

interface Props extends Pick<RowsProps, 'name' | 'onRemove'> {
  row: Row<GridFeatures, GridRowView>;
  position: number;
  classes: Readonly<Record<string, string>>;
  /** The cursor's column, if it is in this row. */
  cursorKey?: string;
  /** Gives the editor of the open cell, and nothing for any other. */
  renderEditor: (key: string, column: ColumnMeta) => ReactNode;
  onChoose: (key: string) => void;
  onOpen: (key: string) => void;
  onSelect: (isRange: boolean) => void;
}

export function GridRow({
  name,
  row,
  position,
  classes,
  cursorKey,
  renderEditor,
  onRemove,
  onChoose,
  onOpen,
  onSelect,
}: Props) {
  const say = useSay();
  const record = row.original;
  const worst = worstSeverity(record.findings);

  return (
    <tr aria-rowindex={position + 2} aria-selected={row.getIsSelected()}>
      <td className="grid-select">
        <RowCheckbox record={record} checked={row.getIsSelected()} tabIndex={-1} onToggle={onSelect} />
      </td>
      <th scope="row" className="grid-number">
        {record.number}
        {worst && (
          <span
            className={`grid-mark is-${worst}`}
            role="img"
            aria-label={say(severityNames[worst])}
            title={say(severityNames[worst])}
          />
        )}
      </th>
      {row.getVisibleCells().map((cell) => {
        const { id: key, columnDef } = cell.column;
        const severity = worstSeverity(record.findings.filter(({ place }) => place?.key === key));
        const [text, editor] = [cell.getValue<string>(), columnDef.meta && renderEditor(key, columnDef.meta)];
        return (
          <td
            key={key}
            id={key === cursorKey ? cursorId : undefined}
            className={severity ? `${classes[key]} has-${severity}` : classes[key]}
            title={text.length > 24 ? text : undefined}
            aria-invalid={severity === 'error' || undefined}
            onClick={() => !editor && onChoose(key)}
            onDoubleClick={() => !editor && onOpen(key)}
          >
            {editor || (text && <span className={/\d/.test(text) ? 'has-digits' : undefined}>{text}</span>)}
          </td>
        );
      })}
      <td className="grid-actions">
        <RowActions name={name} record={record} onRemove={onRemove} tabIndex={cursorKey ? 0 : -1} />
      </td>
    </tr>
  );
}
