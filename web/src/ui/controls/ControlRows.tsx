import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface SwitchRowProps {
  title: string;
  detail?: string | null;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => unknown;
}

export function SwitchRow({ title, detail, checked, disabled, onChange }: SwitchRowProps): JSX.Element {
  return (
    <label class="row">
      <span class="row-text">
        <span class="row-title">{title}</span> {detail && <span class="row-detail">{detail}</span>}
      </span>
      <input
        class="switch"
        type="checkbox"
        role="switch"
        aria-checked={checked}
        checked={checked}
        disabled={disabled}
        onChange={() => onChange(!checked)}
      />
    </label>
  );
}

interface SelectRowProps<Value> {
  title: string;
  options: [value: Value, label: string][];
  value: Value;
  onChange: (value: Value) => unknown;
}

export function SelectRow<Value>({ title, options, value, onChange }: SelectRowProps<Value>): JSX.Element {
  const id = useId();
  const choose = (index: number): unknown => options[index] && onChange(options[index][0]);
  return (
    <div class="row">
      <label class="row-text row-title" for={id}>
        {title}
      </label>
      <select id={id} class="select" onChange={({ currentTarget }) => choose(currentTarget.selectedIndex)}>
        {options.map(([option, label]) => (
          <option key={label} selected={option === value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

interface ChoiceListProps<Value> {
  label: string;
  choices: { value: Value; title: string; detail: string }[];
  value: Value;
  onChange: (value: Value) => unknown;
}

/** Radio buttons that each need a sentence. Only the title names a button, so that a long text does not. */
export function ChoiceList<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: ChoiceListProps<Value>): JSX.Element {
  const name = useId();
  return (
    <div class="list" role="radiogroup" aria-label={label}>
      {choices.map((choice) => (
        <div key={choice.value} class="row choice">
          <input
            id={name + choice.value}
            type="radio"
            name={name}
            required
            checked={choice.value === value}
            aria-describedby={`${name}${choice.value}-detail`}
            onChange={() => onChange(choice.value)}
          />
          <span class="row-text">
            <label class="row-title" for={name + choice.value}>
              {choice.title}
            </label>{' '}
            <span class="row-detail" id={`${name}${choice.value}-detail`}>
              {choice.detail}
            </span>
          </span>
        </div>
      ))}
    </div>
  );
}
