# shellcheck shell=sh disable=SC2154,SC2086
# The slow path of the multilog launcher, which sources it: builds the jars, then a class-data
# archive for the JDK in use. Concurrent first runs take turns, and the later ones find it all done.

# shellcheck source=config/launcher/lock.sh
. "$root/config/launcher/lock.sh"

check_java_version() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || fail "$java is not Java 17 or newer: set JAVA_HOME"
}

build_jars() {
  fresh=$lib.new
  rm -rf "$fresh"
  mkdir "$fresh"
  # Written before the build, so that a source that changes meanwhile counts as newer.
  find_sources -type f -exec cksum {} + | sed "s|^\([0-9]* [0-9]*\) .*/src/main/|\1 |" | sort >"$fresh/built"
  if [ -f "$lib/engine-core.jar" ] && cmp -s "$fresh/built" "$lib/built"; then
    mv "$fresh/built" "$lib/built"
    rmdir "$fresh"
    return
  fi

  command -v mvn >/dev/null || fail "Maven is needed to build this checkout, and mvn is not on the PATH"
  echo "multilog: building with Maven, which happens only when the sources have changed" >&2
  rm -rf "$root/engine-core/target/quick" "$root/gpu-kernels/target/quick" "$root/multilog-cli/target/quick"
  if ! (cd "$root" && mvn --batch-mode --quiet -Dquick --projects multilog-cli --also-make package) \
    </dev/null >"$lib.log" 2>&1 9>&-; then
    cat "$lib.log" >&2
    fail "the build failed"
  fi
  cp "$root/multilog-cli/target/quick/multilog-cli.jar" "$root/multilog-cli/target/quick/lib/"*.jar "$fresh"
  rm -rf "$lib"
  mv "$fresh" "$lib"
}

# Solves a goal of an example, and adds the classes that this loads to the list.
train() {
  program=$root/multilog-examples/programs/$1.pl
  shift
  "$java" $jvm_options $native_access -XX:DumpLoadedClassList="$jdk/run.txt" -cp "$class_path" \
    org.multilog.cli.Main solve "$program" "$@" &&
    sed 's/ id: [0-9]*$//' "$jdk/run.txt" >>"$jdk/classes.txt"
}

# The archive only saves time. If it cannot be made, the log says why and MultiLog runs without it.
archive_classes() {
  set_class_path
  jdk=$(mktemp -d "$lib/jdk.XXXXXX")
  chmod 755 "$jdk"
  [ "$version" -ge 24 ] || : >"$jdk/before-24"
  allow_native_access
  {
    train queens -q 'queens(11, Qs)' --count --stats &&
      train collatz -q 'slow(20000, 250, Pair), format("~w~n", [Pair])' &&
      train knights -q 'length(_, 2), member(Moves, [6]), path(Moves, _)' --count &&
      train countdown -q 'reach([2,3,4,6], 24, Expression)' &&
      train queens -q 'queens(9, Qs)' --count --disj off &&
      train queens -q 'once((disj between(1, 300, N), sort([N, 7], _), (\ N) << 40 < 0,
        \+ (between(2, N, E), E > N), findall(D, (between(1, N, D), N mod D =:= 0), Ds),
        phrase([_, _], Ds), N > 290))' &&
      train fd/jobshop -q 'makespan(6, End), [X,Y] ins 1..99, all_different([X,Y]), X #\= Y + 1,
        element(X, [3,1,7], Y), sum([X,Y,End], #>, abs(X-Y)), labeling([ff], [X,Y])' --count &&
      awk '!seen[$0]++' "$jdk/classes.txt" >"$jdk/run.txt" &&
      "$java" $jvm_options $native_access -Xshare:dump -XX:SharedClassListFile="$jdk/run.txt" \
        -XX:SharedArchiveFile="$jdk/classes.jsa" -cp "$class_path"
  } </dev/null >"$jdk/log" 2>&1 9>&- || rm -f "$jdk/classes.jsa"
  resolve_directory "$java"
  ln -s "$resolved/java" "$jdk/java"
  ln -s "$lib" "$jdk/lib"
  touch -r "$java" "$jdk/ready"
}

if mkdir -p "$lib" 2>/dev/null && [ -w "${lib%/*}" ]; then
  lock
  check_java_version
  jars_are_fresh || build_jars
  find_prepared_jdk || archive_classes
  unlock
else
  jars_are_fresh || fail "the jars must be built, but ${lib%/*} cannot be written"
  jdk=$lib
fi
