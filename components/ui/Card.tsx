import type { ComponentProps, ReactNode } from 'react';

/** A white area of the page about one subject. Put several in a `stack` or in `columns`. */
export function Card({
  title,
  className = '',
  children,
  ...rest
}: Omit<ComponentProps<'section'>, 'title'> & { title?: ReactNode }) {
  return (
    <section className={`surface ${className}`} {...rest}>
      {title && <h2 className="surface-title">{title}</h2>}
      {children}
    </section>
  );
}
