import type { ComponentType, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useState } from 'preact/hooks';
import { commonText } from '../i18n/de/common.ts';
import type { FeatureProps, LoadComponent } from '../ui/feature-props.ts';
import { EmptyState } from '../ui/status/EmptyState.tsx';

const loaded = new Map<LoadComponent, ComponentType<FeatureProps>>();

/** Once it has settled, `Lazy` shows the component in its first frame. */
export async function preload(load: LoadComponent): Promise<void> {
  loaded.set(load, (await load()).default);
}

/** Shows a component that comes in a file of its own, or says why it cannot. */
export function Lazy({ load, ...props }: FeatureProps & { load: LoadComponent }): JSX.Element | null {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  const [crash] = useErrorBoundary();
  const Component = loaded.get(load);
  useLayoutEffect(() => {
    if (Component) return;
    preload(load).then(
      () => setOutcome('loaded'),
      () => setOutcome('failed'),
    );
  }, [load, Component]);

  if (crash || outcome === 'failed') {
    return (
      <EmptyState icon="alert" message={crash ? commonText.problems.unexpected : commonText.screenFailed}>
        <button type="button" class="button filled" onClick={() => location.reload()}>
          {commonText.reload}
        </button>
      </EmptyState>
    );
  }
  return Component ? <Component {...props} /> : null;
}
