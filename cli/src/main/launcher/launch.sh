# How Ortho is started, from a checkout or an installation. The caller sets:
#
#   lib   the folder of this file and of the JVM's options
#   jar   the product
#   jvm   the name, without its extension, of the files that prepare_jvm makes

fail() {
    printf 'ortho: %s\n' "$1" >&2
    exit 69
}

find_java() {
    if [ -n "${JAVA_HOME:-}" ]; then
        java=$JAVA_HOME/bin/java
        [ -x "$java" ] || fail "JAVA_HOME is '$JAVA_HOME', but there is no bin/java there"
    else
        java=$(command -v java) || fail "cannot find java; install a JDK, 17 or later, or set JAVA_HOME"
    fi
    case $java in /*) ;; *) java=$PWD/$java ;; esac

    # Java decodes arguments and file names by the locale.
    if [ "$(locale charmap 2>&1)" != UTF-8 ]; then
        LC_ALL=C.UTF-8
        export LC_ALL
    fi
}

# Sets the options that this release of Java needs.
examine_java() {
    release=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
    [ "${release:-0}" -ge 17 ] || fail "'$java' is not Java 17 or later; install a newer JDK, or set JAVA_HOME"
    options=
    [ "$release" -lt 23 ] || options=--sun-misc-unsafe-memory-access=allow
}

# Records the classes of a typical run, which halves the start-up time. A JVM that cannot is only slower.
# Java 17 crashes on archiving a lambda that involves a Java 5 class, as those of several libraries are.
prepare_jvm() {
    stage=$jvm.$$
    mkdir "$stage" || return
    (
        cd "$stage" &&
            "$java" "@$lib/jvm.options" $options -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=loaded -cp "$jar" \
                dev.ortho.cli.Rehearsal . &&
            grep -Ev '^@lambda-proxy .*(picocli|org/|com/|metamodel)' loaded >classes &&
            "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=classes.jsa -cp "$jar" &&
            mv -f classes.jsa "$jvm.jsa"
    ) </dev/null >"$jvm.log" 2>&1
    echo "$options" >"$stage/options" && mv -f "$stage/options" "$jvm.options"
    rm -rf "$stage"
    [ -f "$jvm.options" ]
}

launch() {
    collector=@$lib/collector.options
    case "${ORTHO_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in *-XX:+Use*GC*) collector= ;; esac
    [ -z "$collector" ] || [ ! -d /sys/kernel/mm/transparent_hugepage ] || options="$options -XX:+UseTransparentHugePages"
    [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || options="$options -Dortho.terminal=true"
    archive=
    [ -z "$jvm" ] || [ ! -f "$jvm.jsa" ] || archive=-XX:SharedArchiveFile=$jvm.jsa

    set -f
    exec "$java" "@$lib/jvm.options" ${collector:+"$collector"} $options ${archive:+"$archive"} ${ORTHO_JAVA_OPTS:-} \
        -cp "$jar" dev.ortho.cli.Main "$@"
}
