# Sourced by the other scripts. `need EXTRA...` makes sure that .venv has the project with those
# extras ("base" is none). It prints to stderr alone and leaves the working directory as it is.

root=$(CDPATH= cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
venv=$root/.venv

find_python() {
    for name in "${PYTHON:-python3}" python3.14 python3.13 python3.12 python3.11 python; do
        "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo "$name" && return
    done
    echo "paninian-asp needs Python 3.11 or newer; name one in \$PYTHON" >&2
    return 2
}

# A stamp holds the clone's path, since a virtual environment does not survive a move.
is_ready() {
    [ -x "$venv/bin/python" ] && [ "$venv/ready-$1" -nt "$root/pyproject.toml" ] && [ "$(<"$venv/ready-$1")" = "$root" ]
}

install() {
    is_ready "$1" && return
    local python target=$root
    if ! is_ready base; then
        python=$(find_python) || return
        "$python" -m venv --clear "$venv" || return
    fi
    [ "$1" = base ] || target="$root[$1]"
    echo "Setting up $venv ($1) ..."
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$target" || return
    echo "$root" | tee "$venv/ready-base" >"$venv/ready-$1"
}

need() {
    for extra in "$@"; do
        is_ready "$extra" && continue
        (
            # Two first runs at once must not build the same environment.
            if command -v flock >/dev/null; then flock 9; fi
            install "$extra"
        ) 9<"$root/pyproject.toml" </dev/null >&2 || exit 2
    done
}
