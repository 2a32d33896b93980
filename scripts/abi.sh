# shellcheck shell=bash
# What scripts/update-abi and the check of the ABI share.
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
map=$root/packaging/susydecay.map
baseline=$root/packaging/susydecay.abi
description=$root/build/abi/susydecay.abi

unexported_functions() {
    comm -23 <(grep -oP '^SD_API .*?\b\Ksd_\w+(?=\()' "$root/include/susydecay.h" | sort) \
        <(grep -oP '\bsd_\w+' "$map" | sort)
}

# Builds the library with debugging information, and describes its public types and functions.
describe_abi() {
    need_build_tools
    need_packages abigail-tools
    mkdir -p "$root/build"
    configure "$root/build/abi" -Dbuildtype=debug -Dtests=disabled -Dfortran=disabled
    quietly ninja -C "$root/build/abi" library
    abidw --headers-dir "$root/include" --drop-private-types --exported-interfaces-only \
        --no-architecture --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed \
        --type-id-style hash --out-file "$description" "$root/build/abi/packaging/libsusydecay.so"
}

compare_abi() {
    abidiff --no-added-syms --no-architecture "$baseline" "$description" && return
    echo "The ABI has changed: a release may add to susydecay.h, but change nothing in it." >&2
    return 1
}
