import { useEffect, useState } from 'preact/hooks';

let hasPainted = false;

/** False only in the app's very first frame, which may leave out what lies below the fold. */
export function useIsPainted(): boolean {
  const [isPainted, setPainted] = useState(hasPainted);
  useEffect(() => {
    hasPainted = true;
    setPainted(true);
  }, []);
  return isPainted;
}
