import type { JSX } from 'preact';
import { accountText } from '../../i18n/de/account.ts';
import { Field } from '../../ui/controls/Field.tsx';

interface PasswordFieldProps {
  value: string;
  hint?: string;
  onChange: (password: string) => void;
}

export function PasswordField(props: PasswordFieldProps): JSX.Element {
  return <Field label={accountText.password} type="password" autocomplete="current-password" required {...props} />;
}
