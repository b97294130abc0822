/** Where the trust files are inside the container. Users' scripts name these paths, so they never change. */
export const TRUST_FOLDER = '/etc/cofferdam';

export const FILES = {
  /** The run's CA alone. */
  ca: 'ca.pem',
  /** The image's roots and the CA. The container fills it, as only the container can read the image. */
  bundle: 'bundle.pem',
  /** The same for Java. */
  javaStore: 'java.jks',
  /** The CA as one JKS entry, to splice into a store of the image's. */
  javaEntry: 'java.entry',
  /** Stands in for the image's roots where it has none. */
  publicRoots: 'public-roots.pem',
  chromiumPolicy: 'chromium.json',
  newline: 'newline',
  script: 'trust.sh',
} as const;

/** The bundle of Debian, Ubuntu and Alpine. GnuTLS reads it there and heeds no variable. */
export const SYSTEM_BUNDLE = '/etc/ssl/certs/ca-certificates.crt';

export function inside(file: keyof typeof FILES): string {
  return `${TRUST_FOLDER}/${FILES[file]}`;
}
