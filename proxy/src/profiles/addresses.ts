// An operator pastes whatever the browser shows. These find the portal in it.

/** The address of the `rds` servlet, without query and session. */
export function servletOf(address: string): string {
  const { origin, pathname } = new URL(address);
  const path = pathname.replace(/;.*/, '').replace(/\/+$/, '');
  if (/\/(rds|[\w.]+Servlet)$/.test(path)) return origin + path;
  return `${origin}${path.replace(/\/(pages\/.*|[^/]+\.(html?|jsp))$/, '') || '/qisserver'}/rds`;
}

/** The address before `/pages` and `/rds`. */
export function baseOf(address: string): string {
  return servletOf(address).replace(/\/[^/]+$/, '');
}
