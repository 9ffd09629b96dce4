import type { ComponentChildren, JSX } from 'preact';
import { Icon, type IconName } from './Icon.tsx';

interface ListRowProps {
  icon?: IconName;
  title: string;
  detail?: ComponentChildren;
  /** With `href` the row is a link, with `onClick` a button. */
  href?: string;
  onClick?: () => unknown;
  /** Stands at the row's end. */
  children?: ComponentChildren;
}

export function ListRow({ icon, title, detail, href, onClick, children }: ListRowProps): JSX.Element {
  const content = (
    <>
      {icon && <Icon name={icon} />}
      <span class="row-text">
        <span class="row-title">{title}</span> {detail && <span class="row-detail">{detail}</span>}
      </span>
      {children}
    </>
  );
  if (href) {
    return (
      <a class="row" href={href} {...(!href.startsWith('/') && { target: '_blank', rel: 'noopener noreferrer' })}>
        {content}
      </a>
    );
  }
  if (!onClick) return <div class="row">{content}</div>;
  return (
    <button type="button" class="row" onClick={() => onClick()}>
      {content}
    </button>
  );
}

export function Section({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="section">
      <div class="section-head">
        <h2>{title}</h2>
        {aside && <span>{aside}</span>}
      </div>
      {children}
    </section>
  );
}
