# shellcheck shell=bash
# What the scripts share. Sourcing it sets $root and leaves the current folder alone.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv=$root/.venv
unset PYTHONDONTWRITEBYTECODE # pip leaves it to the first import to compile a module.

# Installs those of the Debian packages that are missing, as root or through sudo.
need_packages() {
    local package missing=() as_root=()
    if ! command -v apt-get >/dev/null; then
        return # Not Debian: the build names whatever it lacks.
    fi
    for package in "$@"; do
        [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Please run this as root: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    local install=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get -o DPkg::Lock::Timeout=300 install -y --no-install-recommends "${missing[@]}")
    {
        flock 8 # Checks run side by side, and apt waits for only one of its locks.
        quietly "${install[@]}" 2>/dev/null && return
        quietly "${as_root[@]}" apt-get update || true # Some of the new lists may do.
        quietly "${install[@]}"
    } 8<"$root/scripts/common.sh"
}

need_build_tools() {
    need_packages gcc libc6-dev meson ninja-build pkg-config libgsl-dev zlib1g-dev
}

need_python() {
    need_packages python3 python3-dev python3-venv
}

# need_python_tools LIST: puts the packages of scripts/requirements/LIST.txt into .venv.
need_python_tools() {
    local list=$root/scripts/requirements/$1.txt
    cmp -s "$list" "$venv/$1.txt" && return
    need_python
    echo "Installing the packages of $list in .venv" >&2
    [[ -x $venv/bin/pip ]] || quietly python3 -m venv "$venv"
    quietly "$venv/bin/pip" install --no-compile -r "$list"
    cp "$list" "$venv/$1.txt"
}

# Runs a command with no input, and shows its output, on standard error, only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    echo "$output" >&2
    return 1
}

# configure FOLDER [MESON_OPTION...]: sets up a build folder, unless it has these options already.
configure() {
    local folder=$1 again=()
    shift
    if [[ -f $folder/build.ninja ]]; then
        [[ $(cat "$folder/options" 2>/dev/null) != "$*" ]] || return 0
        again=(--reconfigure)
    fi
    quietly meson setup "${again[@]}" "$@" "$folder" "$root"
    echo "$*" >"$folder/options"
}

# build_sanitized TARGET...: builds with AddressSanitizer, UBSan and libFuzzer's counters, so that
# one compilation of the library serves both the tests and the fuzzer.
sanitized=$root/build/sanitized-clang
sanitize=(-fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all -gline-tables-only)
build_sanitized() {
    need_packages clang libclang-rt-dev
    local runtime # Shared, because linking it into each test takes as long as compiling the test.
    runtime="-shared-libasan -Wl,-rpath,$(clang -print-runtime-dir)"
    local counters="-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp"
    local spared="'-fsanitize-ignorelist=$root/scripts/sanitizer-ignorelist.txt'"
    CC=clang configure "$sanitized" -Dtests=enabled -Dfortran=disabled -Doptimization=1 \
        "-Dc_args=${sanitize[*]} $counters $spared" \
        "-Dc_link_args=${sanitize[*]} $runtime" -Db_lundef=false
    quietly ninja -C "$sanitized" "$@"
}

# run_check_programs FOLDER [NAME...]: runs a build's Check programs, and counts their single tests.
run_check_programs() {
    local status=0
    meson test -C "$1" --no-rebuild --print-errorlogs "${@:2}" || status=$?
    awk -F '[:,] *' '/^[0-9]+%: Checks:/ { all += $3; bad += $5 + $7 }
        END { printf "%d passed, %d failed\n", all - bad, bad }' "$1/meson-logs/testlog.txt"
    return "$status"
}

# Installs pytest and runs it; its last line has the counts.
run_pytest() {
    need_python_tools tools
    "$venv/bin/pytest" "$@"
}

# The files of the project that match git pathspecs, committed or not.
project_files() {
    local file
    git -C "$root" ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
        [[ ! -e $root/$file ]] || echo "$file"
    done
}
