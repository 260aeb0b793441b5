import { type ReactElement, useId } from 'react';
import styles from './generators.module.css';

interface Props<Value extends string> {
  legend: string;
  cards: readonly { value: Value; label: string; note: string }[];
  value: Value;
  onChange: (value: Value) => void;
}

export function ChoiceCards<Value extends string>({
  legend,
  cards,
  value,
  onChange,
}: Props<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset className={styles.cards}>
      <legend>{legend}</legend>
      {cards.map((card) => (
        <label key={card.value}>
          <input
            type="radio"
            name={name}
            checked={card.value === value}
            onChange={() => onChange(card.value)}
          />
          <strong>{card.label}</strong> <span>{card.note}</span>
        </label>
      ))}
    </fieldset>
  );
}
