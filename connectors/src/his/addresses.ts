// An operator may paste any address of a portal into a profile. These functions cut it down to the portal's own.

/** What follows a portal's root: one of HISinOne's folders, or a file. */
const BELOW_ROOT = /\/pages(\/.*)?$|(?<=.)\/(a|api)\/(?!qisserver).*|\/[^/]+\.(html?|jsp)$/;
/** A portal with single sign-on forwards the browser to an address with one of these folders. */
const SIGN_ON_FOLDERS = ['idp', 'cas', 'adfs', 'realms', 'simplesaml'];

/** The address of the `rds` servlet, without query and session. */
export function toServletUrl(address: string): string {
  const { origin, pathname } = new URL(address);
  const path = pathname
    .replace(/[;&].*/, '')
    .replace(/\/+(?=\/|$)/g, '')
    .replace(/\/rds$/i, '/rds');
  if (/\/(rds|[\w.]+Servlet)$/.test(path)) return origin + path;
  return `${origin}${path.replace(BELOW_ROOT, '') || '/qisserver'}/rds`;
}

/** The address before `/pages` and `/rds`. */
export function toPortalRoot(address: string): string {
  return toServletUrl(address).replace(/(\/servlet)?\/[^/]+$/, '');
}

/**
 * The part of an address that shows that it is no HIS portal's, such as "index.php" of the campus's website. Also a
 * stray sign at its end, as when it was copied from a sentence.
 */
function findForeignPart(address: string): string | undefined {
  const folders = new URL(toPortalRoot(address)).pathname.split('/');
  return folders.find((name) => SIGN_ON_FOLDERS.includes(name) || /\.[a-z]{2,5}\d?$|[.,)]$|%20|%3E|%22/i.test(name));
}

/** What is wrong with an address that should be a HIS portal's, in words for the operator. */
export function findAddressFault(address: string): string | undefined {
  const foreign = findForeignPart(address);
  return (
    foreign &&
    `"${foreign}" is no part of a QIS, LSF or HISinOne address. Copy that of the portal's login page, such as https://qis.campus.example/qisserver/rds`
  );
}
