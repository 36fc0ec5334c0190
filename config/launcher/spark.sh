# shellcheck shell=sh disable=SC2154,SC2034
# Sourced by the multilog launcher for --spark, so that no other run pays for any of it. It puts
# Spark's jars first on the class path, since Spark needs its own versions of shared libraries.

# shellcheck source=config/launcher/lock.sh
. "$root/config/launcher/lock.sh"

run_maven() {
  command -v mvn >/dev/null ||
    fail "--spark needs Maven on the PATH to fetch Spark, or SPARK_HOME set to a Spark 4 installation"
  if ! maven_log=$(mvn --batch-mode --quiet "$@" </dev/null 2>&1 9>&-); then
    printf '%s\n' "$maven_log" >&2
    fail "Maven could not prepare Spark"
  fi
}

# The launcher empties $lib whenever it rebuilds the engine, which makes this jar stale too.
module_is_fresh() {
  [ -f "$lib/spark/multilog-spark.jar" ] &&
    [ -z "$(find "$root/multilog-spark/pom.xml" "$root/multilog-spark/src/main" \
      -newer "$lib/spark/multilog-spark.jar" -print -quit)" ]
}

build_module() {
  echo "multilog: building the Spark module with Maven" >&2
  rm -rf "$root/multilog-spark/target/quick"
  run_maven --file "$root/pom.xml" -Dquick --projects multilog-spark --also-make package
  mkdir -p "$lib/spark"
  cp "$root/multilog-spark/target/quick/multilog-spark.jar" "$lib/spark/new"
  mv "$lib/spark/new" "$lib/spark/multilog-spark.jar"
}

# The jars stay in Maven's repository, which its owner may have emptied since they were listed.
list_is_valid() {
  [ -s "$list" ] || return 1
  tr : '\n' <"$list" | while IFS= read -r jar || [ -n "$jar" ]; do
    [ -f "$jar" ] || exit 1
  done
}

list_jars() {
  echo "multilog: fetching Spark with Maven, which happens only once" >&2
  mkdir -p "${list%/*}" || fail "cannot write to ${list%/*}: set XDG_CACHE_HOME or SPARK_HOME"
  run_maven --file "$root/config/launcher/spark.xml" dependency:build-classpath \
    "-Dmdep.outputFile=$list.$$"
  mv "$list.$$" "$list"
}

if [ -f "$root/pom.xml" ] && ! module_is_fresh; then
  lock
  module_is_fresh || build_module
  unlock
fi

if [ -n "${SPARK_HOME:-}" ]; then
  [ -d "$SPARK_HOME/jars" ] || fail "SPARK_HOME is $SPARK_HOME, which holds no jars"
  spark_jars="$SPARK_HOME/jars/*"
else
  cache=${XDG_CACHE_HOME:-${HOME:-.}/.cache}/multilog
  [ ! -f "$root/pom.xml" ] || cache=$root/target
  list=$cache/spark-$(cksum <"$root/config/launcher/spark.xml" | cut -d ' ' -f 1).classpath
  list_is_valid || list_jars
  spark_jars=$(cat "$list")
fi

class_path=$spark_jars:$lib/spark/multilog-spark.jar:$class_path
# The class-data archive was made for another class path.
jvm_file=@$root/config/launcher/spark.options
