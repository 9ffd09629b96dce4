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
