#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL pointing at a throwaway PostgreSQL on loopback.
set -euo pipefail

bin=$(find /usr/lib/postgresql -name initdb 2>/dev/null | sort | tail -n 1 || true)
[ -n "$bin" ] || { echo "PostgreSQL is missing. On Debian: apt-get install postgresql" >&2; exit 1; }
bin=$(dirname "$bin")
folder=$(mktemp -d)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")

# PostgreSQL refuses to run as root.
as_owner=()
if [ "$(id -u)" = 0 ]; then
  chown postgres "$folder"
  as_owner=(runuser -u postgres --)
fi
pg() { (cd "$folder" && "${as_owner[@]}" "$bin/$1" -D "$folder/data" "${@:2}" >/dev/null); }

trap 'pg pg_ctl stop -m immediate; rm -rf "$folder"' EXIT
pg initdb -U postgres -A trust -E UTF8 --no-locale --no-sync
pg pg_ctl start -w -l "$folder/log" -o "-h 127.0.0.1 -p $port -k $folder"

TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres" "$@"
