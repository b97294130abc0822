// The host's store holds the CA and the public roots, which serves a JDK that the command unpacks later. A store that
// the image already has may hold private roots too, so the container carries its entries over.
import { DIGEST_PREFIX, JAVA_STORE_PASSWORD } from './java-store.ts';
import { inside } from './paths.ts';

const STORE = inside('javaStore');

/** The last of two like options counts, so these follow the user's own. */
const OPTIONS = [`trustStore=${STORE}`, 'trustStoreType=JKS', `trustStorePassword=${JAVA_STORE_PASSWORD}`]
  .map((option) => `-Djavax.net.ssl.${option}`)
  .join(' ');

export const JAVA_SETUP = `
cofferdam_java_option() {
  cofferdam_value=
  case " \${JAVA_TOOL_OPTIONS-}" in *" -Djavax.net.ssl.$1="*)
    cofferdam_value=\${JAVA_TOOL_OPTIONS##*"-Djavax.net.ssl.$1="}
    cofferdam_value=\${cofferdam_value%% *} ;;
  esac
}

cofferdam_bytes() { printf "$(printf '\\\\%03o' "$@")"; }

# JKS is 8 fixed bytes, a count, the entries and a digest. Adding an entry by hand spares the start of a JVM.
cofferdam_extend_jks() {
  for cofferdam_tool in od wc head tail cat sed sha1sum; do command -v $cofferdam_tool || return 1; done
  set -- "$1" $(od -An -tu1 -N12 "$1")
  [ $# = 13 ] && [ "$2 $3 $4 $5 $9" = '254 237 254 237 2' ] || return 1
  cofferdam_count=$((\${12} * 256 + \${13} + 1))
  {
    cofferdam_bytes $2 $3 $4 $5 0 0 0 2 0 0 $((cofferdam_count / 256)) $((cofferdam_count % 256))
    cat ${inside('javaEntry')}
    head -c $(($(wc -c <"$1") - 20)) "$1" | tail -c +13
  } >${STORE}
  set -- $({ cofferdam_bytes ${DIGEST_PREFIX.join(' ')}; cat ${STORE}; } | sha1sum | sed 's/ .*//; s/../0x& /g')
  cofferdam_bytes "$@" >>${STORE}
}

cofferdam_java() {
  cofferdam_home=\${JAVA_HOME-}
  if [ -z "$cofferdam_home" ]; then
    command -v java || return 0
    cofferdam_home=$(readlink -f "$(command -v java)") || return 0
    cofferdam_home=\${cofferdam_home%/bin/java}
  fi
  cofferdam_java_option trustStore
  set -- "$cofferdam_value" "$cofferdam_home/lib/security/cacerts" "$cofferdam_home/jre/lib/security/cacerts"
  for cofferdam_file; do
    cofferdam_readable "$cofferdam_file" || continue
    cofferdam_extend_jks "$cofferdam_file" && return
    # PKCS #12 does take a JVM, so a store that is as the JDK shipped it is passed over.
    [ "$cofferdam_file" = "$1" ] || [ "$cofferdam_file" -nt "$cofferdam_home/release" ] || return 0
    cofferdam_java_option trustStorePassword
    JAVA_TOOL_OPTIONS= "$cofferdam_home/bin/keytool" -importkeystore -noprompt \\
      -srckeystore "$cofferdam_file" -srcstorepass "\${cofferdam_value:-${JAVA_STORE_PASSWORD}}" \\
      -destkeystore ${STORE} -deststoretype JKS -deststorepass ${JAVA_STORE_PASSWORD}
    return
  done
}

cofferdam_java </dev/null >/dev/null 2>&1 || :
export JAVA_TOOL_OPTIONS="\${JAVA_TOOL_OPTIONS:+$JAVA_TOOL_OPTIONS }${OPTIONS}"
`;
