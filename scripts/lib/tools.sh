# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it, then call the need_* functions.
# Tools and build output live in one cache outside the checkout, so that a fresh clone reuses them.

TRUNK_VERSION=0.21.14
LEPTOSFMT_VERSION=0.1.33
GECKODRIVER_VERSION=0.36.0
# Playwright needs 20, and ESLint then needs 20.9.
OLDEST_NODE=20.9
WASM=wasm32-unknown-unknown
DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-llvm lld-22 rust-web-clippy rustfmt-web ca-certificates)
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${KASUMI_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/kasumi-explorer}

mkdir -p "$CACHE/bin"
export PATH="$CACHE/bin:$CACHE/npm/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$CACHE/target}
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
# at_least OLDEST VERSION
at_least() { printf '%s\n' "$1" "$2" | sort -CV; }
deb_installed() { [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]; }

# apt_offers PACKAGE...: whether each is installed or can be. Says why not, and lists those to install in $missing.
apt_offers() {
  local package
  missing=()
  have apt-get || return 1
  for package in "$@"; do deb_installed "$package" || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ -z "${apt_state:-}" ]; then
    apt_state=denied
    if as_root true 2>/dev/null; then
      apt_state=updated
      # One broken source should not hide the others' packages.
      as_root apt-get update -qq || true
    fi
  fi
  if [ "$apt_state" = denied ]; then
    say "Cannot install without root or sudo. As root, try: apt-get update && apt-get install ${missing[*]}"
    return 1
  fi
  for package in "${missing[@]}"; do
    # A virtual package has no candidate. Ubuntu's chromium is one, and would install a stub.
    [[ $(LC_ALL=C apt-cache policy "$package") = *"Candidate: "[0-9]* ]] && continue
    say "apt has no package $package here"
    return 1
  done
}

# apt_install DURATION PACKAGE...: returns 1 where they are not to be had.
apt_install() {
  local missing
  apt_offers "${@:2}" || return 1
  [ ${#missing[@]} -gt 0 ] || return 0
  say "Installing with apt ($1): ${missing[*]}"
  # Debian's rustc-web would otherwise take the place of a rustc or rustup that the user has.
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-remove --no-install-recommends "${missing[@]}" >/dev/null
}

# links HEADER [FLAG...]: whether a C program can use a library.
links() { cc -include "$1" -x c - "${@:2}" -o "$CACHE/probe" 2>/dev/null <<<'int main(void) { return 0; }'; }

need_cc() {
  links stdio.h || apt_install "about 30 seconds" gcc libc6-dev ||
    fail "A C compiler is missing, and Rust links with it. Install gcc or clang, then run this again."
}

# with_wasm_flag FLAG COMMAND...: runs the command with one more flag for the compiler.
with_wasm_flag() { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-} $1" "${@:2}"; }

has_wasm_target() { have rustc && [ -d "$(rustc --print target-libdir --target "$WASM" 2>/dev/null)" ]; }

# Debian ships the standard library's source but no wasm32 build of it that matches its compiler.
build_wasm_sysroot() {
  local sysroot=$1 crate="$CACHE/std-build"
  local libdir="$sysroot.partial/lib/rustlib/$WASM/lib"
  say "Building Rust's standard library for wasm32 (about 2 minutes)"
  rm -rf "$crate" "$sysroot.partial"
  mkdir -p "$crate/src" "$libdir"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n' >"$crate/Cargo.toml"
  : >"$crate/src/lib.rs"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --release -Zbuild-std=std,panic_abort,test --target "$WASM" --target-dir target)
  cp "$crate/target/$WASM/release/deps/"*.{rlib,rmeta} "$libdir"
  mv "$sysroot.partial" "$sysroot"
  rm -rf "$crate"
}

use_debian_rust() {
  local tool sysroot
  apt_install "about 1 minute" "${DEBIAN_RUST[@]}" ||
    fail "apt could not install Rust. Install rustup (https://rustup.rs), then run this again."
  mkdir -p "$CACHE/debian-rust"
  for tool in cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver; do
    ln -sf "/usr/bin/$tool" "$CACHE/debian-rust/$tool"
  done
  export PATH="$CACHE/debian-rust:$PATH"
  hash -r
  sysroot="$CACHE/sysroot-$(rustc -V | cut -d' ' -f2)"
  [ -d "$sysroot" ] || build_wasm_sysroot "$sysroot"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

# Fails at once where need_rust would, so call it before anything slow.
check_rust() {
  local oldest version missing
  # The folder records that rustup failed before, which spares every later run the attempt.
  if ! has_wasm_target && have rustup && [ ! -d "$CACHE/debian-rust" ] && [ -z "${rustup_tried:-}" ]; then
    rustup_tried=1
    say "Adding Rust's $WASM target with rustup (about 30 seconds)"
    rustup target add "$WASM" || say "rustup could not add it; trying Debian's Rust instead"
  fi
  if has_wasm_target; then
    oldest=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
    version=$(rustc -V | cut -d' ' -f2)
    at_least "$oldest" "$version" ||
      fail "Rust $version is older than $oldest. Run 'rustup update' (https://rustup.rs), then run this again."
  else
    apt_offers "${DEBIAN_RUST[@]}" ||
      fail "Rust with the $WASM target is missing. Install it with rustup (https://rustup.rs), then run this again."
  fi
}

need_rust() {
  check_rust
  need_cc
  has_wasm_target || use_debian_rust
}

# cargo_tool COMMAND CRATE VERSION DURATION [OPTION...]: unoptimised, which compiles in a third of the time.
cargo_tool() {
  local command=$1 crate=$2 version=$3 duration=$4
  shift 4
  [ "$("$command" --version 2>/dev/null | sed -n 1p | cut -d' ' -f2)" = "$version" ] && return
  say "Compiling $crate $version into $CACHE ($duration)"
  CARGO_TARGET_DIR="$CACHE/tool-build" CARGO_PROFILE_DEV_DEBUG=false \
    cargo install --quiet --force --debug --root "$CACHE" "$crate@$version" "$@"
  rm -rf "$CACHE/tool-build"
  hash -r
}

has_node() { have npm && at_least "v$OLDEST_NODE" "$(node --version 2>/dev/null)"; }

need_node() {
  local advice="Install Node.js $OLDEST_NODE or later with npm (https://nodejs.org), then run this again."
  has_node && return
  export PATH="$CACHE/node/node_modules/.bin:$PATH"
  has_node && return
  have npm || apt_install "about 1 minute" nodejs npm || fail "Node.js or npm is missing. $advice"
  has_node && return
  say "Node.js $(node --version) is too old; installing 22 into $CACHE with npm (about 20 seconds)"
  rm -rf "$CACHE/node"
  hash -r
  npm install --loglevel=error --prefix "$CACHE/node" node@22 && hash -r && has_node && return
  rm -rf "$CACHE/node"
  fail "npm could not install a newer Node.js. $advice"
}

need_site_tools() {
  local bindgen
  check_rust
  need_node
  if [ ! -x "$CACHE/npm/node_modules/.bin/esbuild" ]; then
    say "Installing wasm-opt and esbuild with npm (a few seconds)"
    npm install --loglevel=error --prefix "$CACHE/npm" binaryen@132 esbuild@0.28
    hash -r
  fi
  need_rust
  # The command-line tool must be the very version of the library.
  bindgen=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  cargo_tool wasm-bindgen wasm-bindgen-cli "$bindgen" "about 4 minutes"
  cargo_tool trunk trunk "$TRUNK_VERSION" "about 6 minutes" --locked --no-default-features
}

# major_version NAME PROGRAM: fails unless the program starts, and gives that name.
major_version() { "$2" --version 2>/dev/null </dev/null | sed -nE "s/^($1)[A-Za-z ]* ([0-9]+)\..*/\2/p" | grep .; }
browser_version() { major_version 'Chromium|Google Chrome' "$1"; }
driver_version() { major_version ChromeDriver "$1"; }

# Ubuntu's chromium-browser is a stub that does not start, or a snap, which is kept from /tmp and the cache.
find_browser() {
  local name
  for name in chromium chromium-browser google-chrome; do
    browser_version "$name" >/dev/null && [[ $("$name" --version 2>&1) != *" snap" ]] && command -v "$name" && return
  done
}

has_browser() {
  browser_version "${CHROMIUM:-$(find_browser)}" >/dev/null && driver_version "${CHROMEDRIVER:-chromedriver}" >/dev/null
}

# Sets CHROMIUM and CHROMEDRIVER to the paths of a pair that starts: the caller's, if it has set them.
need_browser() {
  local browser driver
  local advice="Unpack chrome and chromedriver of one version from https://googlechromelabs.github.io/chrome-for-testing/"
  advice+=" or install your system's (not a snap), then set CHROMIUM and CHROMEDRIVER to their paths."
  [ -z "${CHROMIUM:-}" ] || browser_version "$CHROMIUM" >/dev/null ||
    fail "CHROMIUM is '$CHROMIUM', which does not answer --version as Chromium or Chrome. Correct it, or unset it."
  [ -z "${CHROMEDRIVER:-}" ] || driver_version "$CHROMEDRIVER" >/dev/null ||
    fail "CHROMEDRIVER is '$CHROMEDRIVER', which does not answer --version as ChromeDriver. Correct it, or unset it."
  has_browser || { apt_install "about 1 minute" chromium chromium-driver && has_browser; } ||
    fail "Chromium or its driver is missing, or does not start. $advice"
  CHROMIUM=$(command -v "${CHROMIUM:-$(find_browser)}")
  CHROMEDRIVER=$(command -v "${CHROMEDRIVER:-chromedriver}")
  export CHROMIUM CHROMEDRIVER
  browser=$(browser_version "$CHROMIUM")
  driver=$(driver_version "$CHROMEDRIVER")
  [ "$browser" = "$driver" ] || fail "$CHROMIUM is version $browser, but $CHROMEDRIVER drives only $driver. $advice"
}

# The browser tests read saved diagrams and printed pages with these, which share no code with a browser.
need_readers() {
  have pdftotext || apt_install "a few seconds" poppler-utils || fail "pdftotext is missing. Install Poppler, then run this again."
  have rsvg-convert || apt_install "a few seconds" librsvg2-bin ||
    fail "rsvg-convert is missing. Install librsvg, then run this again."
}

# The command's tests read its files of answers with a real simulator and a real compiler.
need_benches() {
  need_cc
  have iverilog || apt_install "a few seconds" iverilog || fail "Icarus Verilog is missing. Install it, then run this again."
}

need_node_modules() {
  need_node
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "Installing Playwright, Selenium, axe-core, ESLint, Prettier and TypeScript with npm (about 20 seconds)"
  npm ci --loglevel=error
}

need_shellcheck() {
  have shellcheck || apt_install "a few seconds" shellcheck || fail "ShellCheck is missing. Install it, then run this again."
}

need_linters() {
  need_rust
  if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt with rustup (a few seconds)"
    rustup component add clippy rustfmt || fail "clippy or rustfmt is missing. Install both, then run this again."
  fi
  cargo_tool leptosfmt leptosfmt "$LEPTOSFMT_VERSION" "about 1 minute" --locked
}

# add_peer NAME PACKAGE HEADER FLAG...: adds an outside implementation to need_peers' flags, or to those missing.
add_peer() {
  if links "${@:3}" || { [ -n "$2" ] && apt_install "a few seconds" "$2" && links "${@:3}"; }; then
    flags+=("-DWITH_$1" "${@:4}")
  else
    say "$1 is missing, so the comparisons with it will be skipped"
    KASUMI_MISSING_PEERS+="${KASUMI_MISSING_PEERS:+ }$1"
  fi
}

# Builds KASUMI_PEERS from the outside implementations that can be had, and names the others in KASUMI_MISSING_PEERS.
need_peers() {
  local flags=(-O2 -Wall -Wextra -Werror) intel=
  export KASUMI_PEERS="$CACHE/bin/peers" KASUMI_MISSING_PEERS=
  need_cc
  # It exists for no other processor, and asking apt would want a password at every run.
  [ "$(uname -m)" != x86_64 ] || intel=libipsec-mb-dev
  # Botan 3 has no KASUMI.
  add_peer botan libbotan-2-dev botan/ffi.h -isystem /usr/include/botan-2 -lbotan-2
  add_peer intel_ipsec_mb "$intel" intel-ipsec-mb.h -lIPSec_MB
  add_peer libosmocore libosmocore-dev osmocom/gsm/a5.h -losmocoding -losmogsm -losmocore
  if ! have tshark && ! apt_install "about 30 seconds" tshark; then
    say "tshark is missing, so the comparisons with it will be skipped"
    KASUMI_MISSING_PEERS+="${KASUMI_MISSING_PEERS:+ }tshark"
  fi
  cc tests/peers/peers.c "${flags[@]}" -o "$KASUMI_PEERS" || fail "tests/peers/peers.c does not compile."
}

# Ubuntu's firefox is a stub or a snap, as its Chromium is.
find_firefox() {
  local name
  for name in firefox-esr firefox; do
    major_version 'Mozilla Firefox' "$name" >/dev/null && [[ $(command -v "$name") != /snap/* ]] && command -v "$name" && return
  done
}

has_webkit() { have WebKitWebDriver && have xvfb-run && have xauth; }

# Sets FIREFOX and WEBKIT_DRIVER for those that can be had, and names the others in KASUMI_MISSING_BROWSERS.
need_other_browsers() {
  export FIREFOX='' WEBKIT_DRIVER='' KASUMI_MISSING_BROWSERS=''
  if find_firefox >/dev/null || { apt_install "about 1 minute" firefox-esr && find_firefox >/dev/null; }; then
    FIREFOX=$(find_firefox)
    have geckodriver || cargo_tool geckodriver geckodriver "$GECKODRIVER_VERSION" "about 1 minute" --locked
  else
    KASUMI_MISSING_BROWSERS=Firefox
  fi
  if has_webkit || { apt_install "about 1 minute" webkit2gtk-driver xvfb xauth && has_webkit; }; then
    WEBKIT_DRIVER=$(command -v WebKitWebDriver)
  else
    KASUMI_MISSING_BROWSERS+="${KASUMI_MISSING_BROWSERS:+ and }WebKit"
  fi
}

# finish IF_COMPLETE OTHERWISE: the last line, which must not hide a skip.
finish() {
  local skipped=${KASUMI_MISSING_PEERS:+the comparisons with ${KASUMI_MISSING_PEERS// /, }}
  [ -z "${KASUMI_MISSING_BROWSERS:-}" ] || skipped+="${skipped:+, and }the smoke test in $KASUMI_MISSING_BROWSERS"
  if [ -z "$skipped" ]; then say "$1"; else say "SKIPPED $skipped (not installed). $2"; fi
}
