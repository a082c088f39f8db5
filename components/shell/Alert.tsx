import type { ComponentProps, ReactNode } from 'react';
import type { Severity } from '@/lib/values/problem';
import { takeFocus } from './focus';

const classes = { error: 'alert-error', warning: 'alert-warning', note: 'alert-info', success: 'alert-success' };

interface Props extends Omit<ComponentProps<'div'>, 'title'> {
  tone: Severity | 'success';
  title?: ReactNode;
  /** For the result of an action: it gets focus when it appears. */
  takesFocus?: boolean;
}

export function Alert({ tone, title, takesFocus, className = '', children, ...rest }: Props) {
  const focus = takesFocus && { tabIndex: -1, ref: takeFocus };
  return (
    <div className={`alert ${classes[tone]} ${className}`} {...focus} {...rest}>
      {title && <h2 className="alert-heading">{title}</h2>}
      {children}
    </div>
  );
}
