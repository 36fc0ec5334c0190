# shellcheck shell=sh disable=SC2154,SC2086,SC3045
# Sourced by the multilog launcher when the JVM might not start: the user has given it options, or
# has limited its address space.

# Whether the user has a say on one of our options. The JVM takes the last of two settings, but some
# of the user's come before ours, and it refuses two collectors or a heap smaller than its start.
is_overruled() {
  case $1:$user_options in
    -XX:+UseSerialGC:*Use*GC*) return 0 ;;
    -Xms*:-Xmx[1-9][gG] | -Xms*:-Xmx[1-9][0-9][gG]) return 1 ;;
    -Xms*:*-Xm[sx]* | -Xms*:*HeapSize=* | -Xms*:*RAM*) return 0 ;;
  esac
  name=${1#-XX:}
  name=${name#[+-]}
  case $user_options in
    *"${name%%[=:]*}"*) return 0 ;;
  esac
  return 1
}

starts() {
  complaint=$("$java" $jvm_options $native_access ${jvm_file:+"$jvm_file"} ${MULTILOG_JAVA_OPTS:-} \
    -cp "$class_path" --dry-run org.multilog.cli.Main </dev/null 2>&1)
}

# A JVM that cannot start exits with 1, which means "no answer", so this tries it first. Options in
# a file may still clash with ours, which then all give way.
check_options() {
  case $user_options in
    *jdwp*) return ;; # It may wait for a debugger.
    # The usual option is not worth a second start: a heap is only reserved, until it is used.
    -Xmx[1-9][gG] | -Xmx[1-9][0-9][gG]) [ "$(ulimit -v 2>/dev/null)" != unlimited ] || return 0 ;;
  esac
  starts && return
  jvm_options=-Xlog:disable
  starts && return
  printf '%s\n' "$complaint" >&2
  fail "Java cannot start: check MULTILOG_JAVA_OPTS, JAVA_TOOL_OPTIONS and ulimit -v"
}

kept=
for option in $jvm_options; do
  is_overruled "$option" || kept="$kept $option"
done
jvm_options=$kept
