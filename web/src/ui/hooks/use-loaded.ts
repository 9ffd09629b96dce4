import { useEffect, useState } from 'preact/hooks';

/** What `load` gives, asked again whenever `trigger` changes. Undefined until then, and where it fails. */
export function useLoaded<Value>(load: () => Promise<Value>, trigger: unknown): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (loaded) => isCurrent && setValue(loaded),
      () => undefined,
    );
    return () => {
      isCurrent = false;
    };
  }, [trigger]);
  return value;
}
