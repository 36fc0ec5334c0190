# shellcheck shell=sh disable=SC2154
# Makes concurrent runs of the multilog launcher take turns at building.

# Where there is no flock, as on macOS, the lock is a link to the id of the process that holds it.
lock() {
  if command -v flock >/dev/null; then
    exec 9>>"$lib.lock"
    flock 9
    return
  fi
  until ln -s "$$" "$lib.holder" 2>/dev/null; do
    [ -w "${lib%/*}" ] || fail "${lib%/*} cannot be written"
    holder=$(readlink "$lib.holder") || continue
    if kill -0 "$holder" 2>/dev/null; then
      sleep 1
    elif [ "$(readlink "$lib.holder")" = "$holder" ]; then
      rm -f "$lib.holder"
    fi
  done
}

unlock() {
  exec 9>&-
  [ "$(readlink "$lib.holder")" != "$$" ] || rm -f "$lib.holder"
}
