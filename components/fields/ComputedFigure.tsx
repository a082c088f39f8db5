import { useId } from 'react';
import { useFormContext } from 'react-hook-form';
import { useLanguage, useSay } from '@/components/shell/language';
import { computedValue } from '@/lib/core/fields/computed';
import type { Form, Known, Section } from '@/lib/core/fields/table';
import { formatNumber } from '@/lib/values/number';
import type { Answers } from './input';

interface Props {
  computed: NonNullable<Section['computed']>;
  form: Form;
  values: Known;
}

/** A figure that follows the typing. */
export function ComputedFigure({ computed, form, values }: Props) {
  const say = useSay();
  const language = useLanguage();
  const id = useId();
  const figure = computedValue(computed, form.fields, useFormContext<Answers>().getValues(), values);
  return (
    <p className="computed">
      <span>
        <span className="form-label" id={id}>
          {say(computed.label)}
        </span>
        {computed.help && <span className="form-hint">{say(computed.help)}</span>}
      </span>
      <output aria-labelledby={id} className={figure === 'unknown' ? 'is-unknown' : undefined}>
        {figure === 'unknown'
          ? say('Ukendt: tjek felterne', 'Unknown: check fields')
          : figure
            ? formatNumber(figure, language, 2)
            : '–'}
      </output>
    </p>
  );
}
