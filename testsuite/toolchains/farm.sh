#!/usr/bin/env bash
# Icecream and distcc, between two network namespaces that are joined to nothing else. Needs root.
# Icecream sends no job to a busy host, so the machine must have a core to spare.
# The daemons end with this script, as it is the first process of its own PID namespace.
if [[ ${1-} != inside ]]; then
  exec unshare --net --pid --fork --kill-child --mount-proc bash "$0" inside
fi
source testsuite/lib/script.bash
set -e
client=192.0.2.1 server=192.0.2.2
chmod 755 "$scratch"
cp docs/builds/route.{c,laws} attributes/ccperm.h "$scratch"
# Through a link in GCC's folder, as when it is installed. The overlay is this script's alone.
install -D "$plugin" "$scratch/lib/ccperm.so"
plugins=$("$GCC" -print-file-name=plugin)
mkdir "$scratch/link"
ln -s "$scratch/lib/ccperm.so" "$scratch/link"
mount -t overlay overlay -o "lowerdir=$scratch/link:$plugins" "$plugins"
cd "$scratch"

mount -t tmpfs tmpfs /run
ip netns add server
ip link add client type veth peer name server netns server
ip address add $client/24 broadcast + dev client
ip -n server address add $server/24 broadcast + dev server
for link in lo client; do ip link set $link up; done
for link in lo server; do ip -n server link set $link up; done

# Each host has a /run of its own, for its daemon's socket.
on_server() { ip netns exec server sh -c 'mount -t tmpfs tmpfs /run && exec "$@"' sh "$@"; }

wait_for() {
  for _ in {1..100}; do
    grep -qs "$1" "$2" && return
    sleep 0.2
  done
  echo "FAIL: no '$1' in $2" && tail -n 20 ./*.log && exit 1
}

install -d -o icecc -g icecc server client
install -o nobody /dev/null distccd.log
on_server icecc-scheduler -vvv &>scheduler.log &
wait_for 'scheduler ready' scheduler.log
on_server iceccd -vvv -s $server -N server -m 1 -b "$scratch/server" &>server.log &
iceccd -vvv -s $server -N client -m 0 --no-remote -b "$scratch/client" &>client.log &
on_server distccd --daemon --no-detach --log-file "$scratch/distccd.log" --user nobody \
  --listen $server --allow $client &
wait_for 'login server' scheduler.log
wait_for 'login client' scheduler.log
set +e

flags=(-O2 -I. -c route.c -fplugin="$plugins/ccperm.so" -fplugin-arg-ccperm-laws="$scratch/route.laws")
"$GCC" "${flags[@]}" -o local.o

# The manual's command, for this compiler.
by_icecream() {
  blocks sh <(sed -n '/^## Build farms/,/^## /p' "$top/docs/builds.md") | sed "s|\bgcc |$GCC |g" |
    CPATH=. ICECC_DEBUG=debug ICECC_LOGFILE=icecc.log bash -e && mv route.o remote.o
}
check "Icecream compiles with the plugin" by_icecream
check "the scheduler chose the server" grep "Have to use host $server" icecc.log
check "the server's compile succeeded" wait_for 'END [0-9]* status=0.* server=server' scheduler.log
check "the client did not compile it again" never_says 'building myself|building_local' cat icecc.log
check "the attribute folded there" calls 1 distance remote.o
check "the law file folded there" calls 1 fare remote.o
check "the object is the local one" cmp local.o remote.o

# by_distcc FALLBACK FLAG...: with a new state each time, as distcc shuns a host that has failed.
by_distcc() {
  DISTCC_HOSTS=$server DISTCC_DIR=$(mktemp -d -p "$scratch") DISTCC_FALLBACK=$1 \
    timeout 60 distcc "$GCC" "${@:2}"
}
check "distcc compiles remotely without the plugin" by_distcc 0 -I. -c route.c
check "distcc cannot with it" refuses 'fallbacks are disabled' by_distcc 0 "${flags[@]}"
check "its server says why" grep 'fplugin.*not supported' distccd.log
check "distcc falls back to a local compile" says locally by_distcc 1 "${flags[@]}" -o fallback.o
check "the fallback folds" cmp local.o fallback.o
