// The part that runs inside the container, as the image's user, before the command. It is POSIX sh, holds under
// `set -eu`, and in an image without Java starts one program: cat.
import { JAVA_STORE_PASSWORD } from './java-store.ts';
import { inside, SYSTEM_BUNDLE } from './paths.ts';

/** Each names a file that takes the place of a tool's roots. */
const REPLACING_VARIABLES = [
  'SSL_CERT_FILE', // OpenSSL, Python's ssl, Go, Ruby, .NET, uv, rustls
  'CURL_CA_BUNDLE',
  'GIT_SSL_CAINFO',
  'REQUESTS_CA_BUNDLE',
  'PIP_CERT',
  'HTTPLIB2_CA_CERTS',
  'AWS_CA_BUNDLE',
  'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH',
  'CARGO_HTTP_CAINFO',
  'CLOUDSDK_CORE_CUSTOM_CA_CERTS_FILE',
  'CONDA_SSL_VERIFY',
  'COMPOSER_CAFILE',
  'HEX_CACERTS_PATH',
  'NIX_SSL_CERT_FILE',
];

/** Each names a file that adds to a tool's roots. It is parsed at every start, so it is kept short. */
const ADDING_VARIABLES = ['NODE_EXTRA_CA_CERTS', 'DENO_CERT'];

/** Debian and Alpine; Red Hat; SUSE; others. */
const IMAGE_BUNDLES = [
  SYSTEM_BUNDLE,
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

const ownFiles = [...REPLACING_VARIABLES, ...ADDING_VARIABLES].map((name) => `"\${${name}-}"`);

const BUNDLE = `
cofferdam_readable() { [ -f "$1" ] && [ -s "$1" ] && [ -r "$1" ]; }

cofferdam_bundle() {
  for cofferdam_file in ${IMAGE_BUNDLES.join(' ')}; do
    if cofferdam_readable "$cofferdam_file"; then set -- "$cofferdam_file"; break; fi
  done
  # Where a mount covers the system's bundle, the certificates that it was made from are still there.
  if [ $# = 0 ]; then
    for cofferdam_file in /etc/ssl/certs/*.pem /etc/pki/ca-trust/extracted/pem/directory-hash/*.pem; do
      if cofferdam_readable "$cofferdam_file"; then set -- "$@" "$cofferdam_file"; fi
    done
  fi
  [ $# != 0 ] || set -- ${inside('publicRoots')}
  # Files that the image or the config named in the variables that are about to change.
  for cofferdam_file in ${ownFiles.join(' ')}; do
    case " $* ${SYSTEM_BUNDLE} ${inside('bundle')} " in *" $cofferdam_file "*) continue ;; esac
    if cofferdam_readable "$cofferdam_file"; then set -- "$@" "$cofferdam_file"; fi
  done
  # A file may lack its last newline, which would spoil the next one's first certificate.
  cofferdam_count=$#
  for cofferdam_file; do set -- "$@" "$cofferdam_file" ${inside('newline')}; done
  shift "$cofferdam_count"
  cat ${inside('ca')} "$@" >${inside('bundle')} || cofferdam_print_ca >${inside('bundle')}
}

cofferdam_print_ca() {
  while IFS= read -r cofferdam_line; do echo "$cofferdam_line"; done <${inside('ca')}
}

cofferdam_bundle 2>/dev/null
export ${REPLACING_VARIABLES.map((name) => `${name}=${inside('bundle')}`).join(' ')}
${ADDING_VARIABLES.map(
  (name) =>
    `if [ -n "\${${name}-}" ]; then export ${name}=${inside('bundle')}; else export ${name}=${inside('ca')}; fi`,
).join('\n')}
`;

/** For root, the container's own copy of the system's bundle is changed. A mount there would break its updates. */
const SYSTEM_STORE = `
{ [ -d /etc/ssl/certs ] || mkdir -p /etc/ssl/certs; { echo; cofferdam_print_ca; } >>${SYSTEM_BUNDLE}; } 2>/dev/null || :
`;

/**
 * The host's store holds the CA and the public roots, which serves a JDK that the command unpacks later. A store that
 * the image already has may hold private roots too, so its entries are carried over.
 */
const JAVA = `
cofferdam_java_option() {
  cofferdam_value=
  case " \${JAVA_TOOL_OPTIONS-}" in *" -Djavax.net.ssl.$1="*)
    cofferdam_value=\${JAVA_TOOL_OPTIONS##*"-Djavax.net.ssl.$1="}
    cofferdam_value=\${cofferdam_value%% *} ;;
  esac
}

# JKS is 8 fixed bytes, a count, the entries, and a digest that goes unchecked when no password is given.
cofferdam_splice_jks() {
  set -- "$1" $(od -An -tu1 -N12 "$1")
  [ "$2 $3 $4 $5 $9" = '254 237 254 237 2' ] || return 1
  cofferdam_count=$((\${12} * 256 + \${13} + 1))
  {
    printf '\\376\\355\\376\\355\\0\\0\\0\\2\\0\\0'
    printf "$(printf '\\\\%o\\\\%o' $((cofferdam_count / 256)) $((cofferdam_count % 256)))"
    cat ${inside('javaEntry')}
    tail -c +13 "$1"
  } >${inside('javaStore')}
}

cofferdam_java() {
  cofferdam_home=\${JAVA_HOME-}
  if [ -z "$cofferdam_home" ]; then
    command -v java || return 0
    cofferdam_home=$(readlink -f "$(command -v java)") || return 0
    cofferdam_home=\${cofferdam_home%/bin/java}
  fi
  cofferdam_java_option trustStore
  for cofferdam_file in "$cofferdam_value" "$cofferdam_home/lib/security/cacerts" "$cofferdam_home/jre/lib/security/cacerts"; do
    cofferdam_readable "$cofferdam_file" || continue
    cofferdam_splice_jks "$cofferdam_file" && return
    # PKCS #12 takes keytool and a JVM's start, so a store that is as the JDK shipped it is passed over.
    [ "$cofferdam_file" = "$cofferdam_value" ] || [ "$cofferdam_file" -nt "$cofferdam_home/release" ] || return 0
    cofferdam_java_option trustStorePassword
    JAVA_TOOL_OPTIONS= "$cofferdam_home/bin/keytool" -importkeystore -noprompt \\
      -srckeystore "$cofferdam_file" -srcstorepass "\${cofferdam_value:-${JAVA_STORE_PASSWORD}}" \\
      -destkeystore ${inside('javaStore')} -deststoretype JKS -deststorepass ${JAVA_STORE_PASSWORD}
    return
  done
}

cofferdam_java </dev/null >/dev/null 2>&1 || :
# The last of two like options counts.
export JAVA_TOOL_OPTIONS="\${JAVA_TOOL_OPTIONS:+$JAVA_TOOL_OPTIONS }-Djavax.net.ssl.trustStore=${inside('javaStore')} \\
-Djavax.net.ssl.trustStoreType=JKS -Djavax.net.ssl.trustStorePassword="
`;

export function trustScript(root: boolean): string {
  return BUNDLE + (root ? SYSTEM_STORE : '') + JAVA;
}
